#include "measure/spectrum.hpp"
#include "measure/statistics.hpp"

#include <algorithm>
#include <utility>

namespace murmuration {
namespace {

std::vector<double> smooth_energy(std::vector<double> values) {
    for (int pass = 0; pass < 5; ++pass) {
        double before = values.front();
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double here = values[i];
            values[i] =
                0.3 * before + 0.4 * here + 0.3 * values[std::min(i + 1, values.size() - 1)];
            before = here;
        }
    }
    return values;
}

std::vector<double> energy_trend(const SpectralEnergy& energy) {
    if (energy.time.size() < 2) {
        return energy.smoothed;
    }
    const LineFit fit = fit_line(energy.time, energy.smoothed);
    std::vector<double> line(energy.time.size());
    std::ranges::transform(energy.time, line.begin(),
                           [&](double at) { return fit.intercept + fit.slope * at; });
    return line;
}

/// The first and last frame never count: the energy may still be rising beyond them.
std::vector<std::size_t> energy_peaks(const SpectralEnergy& energy) {
    constexpr std::size_t reach = 3;
    constexpr double prominence = 0.03;
    const std::span<const double> values = energy.smoothed;
    std::vector<std::size_t> peaks;
    for (std::size_t i = 1; i + 1 < values.size(); ++i) {
        const std::size_t first = i - std::min(i, reach);
        const auto near = values.subspan(first, std::min(i + reach + 1, values.size()) - first);
        if (&*std::ranges::max_element(near) == &values[i] &&
            values[i] > energy.trend[i] + prominence * energy.mean) {
            peaks.push_back(i);
        }
    }
    return peaks;
}

/// Completes a stretch that has its times and raw energies, and appends it.
void add_stretch(SpectralEnergy stretch, SpectralEnergy& energy) {
    stretch.mean = mean_of(stretch.raw);
    stretch.smoothed = smooth_energy(stretch.raw);
    stretch.trend = energy_trend(stretch);
    for (const std::size_t peak : energy_peaks(stretch)) {
        energy.peaks.push_back(energy.time.size() + peak);
    }
    for (const auto list : {&SpectralEnergy::time, &SpectralEnergy::raw, &SpectralEnergy::smoothed,
                            &SpectralEnergy::trend}) {
        std::ranges::copy(stretch.*list, std::back_inserter(energy.*list));
    }
}

} // namespace

double SpectrumFrame::band_energy(double low, double high) const {
    double sum = 0;
    for (std::size_t k = 1; k < power.size(); ++k) {
        // A bin on the border belongs to the band above, whichever way its frequency was rounded.
        const double frequency = (static_cast<double>(k) + 1e-6) * bin_width;
        sum += frequency >= low && frequency < high ? power[k] : 0;
    }
    return sum;
}

double Spectrogram::mean_band_energy(double low, double high) const {
    double sum = 0;
    for (const SpectrumFrame& frame : frames) {
        sum += frame.band_energy(low, high);
    }
    return sum / static_cast<double>(frames.size());
}

SpectralEnergy spectral_energy(const Spectrogram& spectrogram) {
    constexpr double highest_frequency = 50;
    SpectralEnergy energy;
    if (spectrogram.frames.empty()) {
        return energy;
    }
    SpectralEnergy stretch;
    for (const SpectrumFrame& frame : spectrogram.frames) {
        if (frame.follows_gap && !stretch.time.empty()) {
            add_stretch(std::exchange(stretch, {}), energy);
        }
        stretch.time.push_back(frame.time);
        stretch.raw.push_back(frame.band_energy(0, highest_frequency));
    }
    add_stretch(std::move(stretch), energy);
    energy.mean = mean_of(energy.raw);
    return energy;
}

} // namespace murmuration
