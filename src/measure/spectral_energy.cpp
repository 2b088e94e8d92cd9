#include "measure/spectrum.hpp"
#include "measure/statistics.hpp"

#include <algorithm>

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

} // namespace

double Spectrogram::band_energy(const SpectrumFrame& frame, double low, double high) const {
    double sum = 0;
    for (std::size_t k = 1; k < frame.power.size(); ++k) {
        // A bin on the border belongs to the band above, whichever way its frequency was rounded.
        const double frequency = (static_cast<double>(k) + 1e-6) * bin_width;
        sum += frequency >= low && frequency < high ? frame.power[k] : 0;
    }
    return sum;
}

double Spectrogram::mean_band_energy(double low, double high) const {
    double sum = 0;
    for (const SpectrumFrame& frame : frames) {
        sum += band_energy(frame, low, high);
    }
    return sum / static_cast<double>(frames.size());
}

SpectralEnergy spectral_energy(const Spectrogram& spectrogram) {
    constexpr double highest_frequency = 50;
    SpectralEnergy energy;
    if (spectrogram.frames.empty()) {
        return energy;
    }
    for (const SpectrumFrame& frame : spectrogram.frames) {
        energy.time.push_back(frame.time);
        energy.raw.push_back(spectrogram.band_energy(frame, 0, highest_frequency));
    }
    energy.mean = mean_of(energy.raw);
    energy.smoothed = smooth_energy(energy.raw);
    energy.trend = energy_trend(energy);
    energy.peaks = energy_peaks(energy);
    return energy;
}

} // namespace murmuration
