// The spectrum of the birds' turn rates, with its peaks (Hoetzlein 2024).
#include "measure/spectrum.hpp"
#include "measure/statistics.hpp"
#include "study/validate/procedure.hpp"

#include <numeric>

namespace murmuration {
namespace {

/// Averaged in blocks of frames and bins, which keeps the report small.
HeatMap spectrogram_chart(const Spectrogram& spectrogram) {
    constexpr std::size_t bins_a_row = 4;
    const std::size_t frames_a_column = 1 + spectrogram.frames.size() / 120;
    const std::size_t columns = spectrogram.frames.size() / frames_a_column;
    HeatMap map{.title = "Spectrogram of the turn rate",
                .x_axis = {"time (s)"},
                .y_axis = {"frequency (Hz)"},
                .colour_axis = {.label = "power a bin (rad²/s²)", .logarithmic = true}};
    for (std::size_t column = 0; column < columns; ++column) {
        map.x.push_back(spectrogram.frames[column * frames_a_column + frames_a_column / 2].time);
    }
    for (std::size_t bin = 1; bin + bins_a_row <= spectrum_bins; bin += bins_a_row) {
        map.y.push_back((static_cast<double>(bin) + (bins_a_row - 1) / 2.0) *
                        spectrogram.bin_width);
        for (std::size_t column = 0; column < columns; ++column) {
            double sum = 0;
            for (std::size_t i = 0; i < frames_a_column; ++i) {
                const float* power = &spectrogram.frames[column * frames_a_column + i].power[bin];
                sum = std::accumulate(power, power + bins_a_row, sum);
            }
            map.values.push_back(sum / static_cast<double>(frames_a_column * bins_a_row));
        }
    }
    return map;
}

Plot spectral_energy_chart(const SpectralEnergy& energy) {
    PlotSeries peaks{.label = "peaks", .mark = Mark::points};
    for (const std::size_t frame : energy.peaks) {
        peaks.add(energy.time[frame], energy.smoothed[frame]);
    }
    return {.title = "Spectral energy below 50 Hz",
            .x = {"time (s)"},
            .y = {"energy (rad²/s²)"},
            .series = {{"smoothed", energy.time, energy.smoothed},
                       {"trend", energy.time, energy.trend, Mark::dashed},
                       peaks}};
}

/// The frequency of the strongest bin that is faster than any turn of the whole flock.
double wobble_frequency(const Spectrogram& spectrogram) {
    constexpr double slowest = 10; // Hz
    double frequency = NAN;
    double strongest = 0;
    for (std::size_t bin = 1; bin < spectrum_bins; ++bin) {
        double power = 0;
        for (const SpectrumFrame& frame : spectrogram.frames) {
            power += frame.power[bin];
        }
        if (const double at = static_cast<double>(bin) * spectrogram.bin_width;
            at >= slowest && power > strongest) {
            strongest = power;
            frequency = at;
        }
    }
    return frequency;
}

} // namespace

/// `detailed` adds the charts and energy_power_r, the correlation with the turning power.
TrialResult run_turn_spectrum(const Trial& trial, int threads) {
    constexpr std::size_t steps_a_power_sample = 4;
    const bool detailed = trial.options.at("detailed") != 0;
    const MeasureRequest request{.scope = Scope::all, .columns = {"power_turn"}};
    SpectrumAnalyser analyser;
    std::vector<double> turning_power;
    Snapshot snapshot;
    const auto record = [&](const Simulation& simulation) {
        if (simulation.time() <= trial.settle) {
            return;
        }
        analyser.add(simulation.turn_rates(spectrum_birds), simulation.time(),
                     simulation.time_step());
        if (detailed && turning_power.size() % steps_a_power_sample == 0) {
            simulation.snapshot(snapshot);
            turning_power.push_back(measure(snapshot, request)["power_turn"].value_or(unknown));
        } else if (detailed) {
            turning_power.push_back(turning_power.back());
        }
    };
    TrialResult result = fly(trial, threads, {.each_step = record});
    const Spectrogram& spectrogram = analyser.spectrogram();
    if (spectrogram.frames.empty()) {
        result.error = "a spectrum needs some birds, and 512 steps after settling";
        return result;
    }
    const SpectralEnergy energy = spectral_energy(spectrogram);
    const std::vector<double> power = frame_means(turning_power);
    result.figures = {{"spectral_peaks", static_cast<double>(energy.peaks.size())},
                      {"spectral_energy", energy.mean},
                      {"energy_below_25", spectrogram.mean_band_energy(0, 25)},
                      {"energy_above_75", spectrogram.mean_band_energy(75, INFINITY)},
                      {"wobble_frequency", wobble_frequency(spectrogram)},
                      {"energy_power_r", power.size() == energy.raw.size()
                                             ? fit_line(energy.raw, power).correlation
                                             : NAN}};
    if (detailed) {
        result.charts = {spectrogram_chart(spectrogram), spectral_energy_chart(energy)};
    }
    return result;
}

} // namespace murmuration
