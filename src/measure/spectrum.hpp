#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <span>
#include <vector>

namespace murmuration {

inline constexpr std::size_t spectrum_birds = 500;  // feed Simulation::turn_rates(spectrum_birds)
inline constexpr std::size_t spectrum_window = 512; // steps in a frame
inline constexpr std::size_t spectrum_hop = 8;      // steps between frames
inline constexpr std::size_t spectrum_bins = spectrum_window / 2 + 1;

struct SpectrumFrame {
    double time = 0;          // s, at the middle of the window
    std::vector<float> power; // rad²/s² in each of the spectrum_bins, the mean over the birds
    double bin_width = 0;     // Hz; bin k lies at k times this
    bool follows_gap = false; // it does not come spectrum_hop steps after the frame before

    /// The sum of the bins from `low` up to but not including `high` (Hz), without bin 0.
    double band_energy(double low, double high) const;
};

/// The turn rates' power by time and frequency (Hoetzlein 2024).
struct Spectrogram {
    double bin_width = 0; // Hz, of the newest frame, and of all unless the time step has changed
    std::deque<SpectrumFrame> frames;

    /// The mean over the frames, of which there must be some.
    double mean_band_energy(double low, double high) const;
};

/// The energy below 50 Hz. The lists run in parallel with the frames. Each stretch between gaps is
/// smoothed, fitted and searched for peaks on its own.
struct SpectralEnergy {
    std::vector<double> time;       // s
    std::vector<double> raw;        // rad²/s²
    std::vector<double> smoothed;   // five passes of the weights 0.3, 0.4, 0.3
    std::vector<double> trend;      // the least-squares line through `smoothed`
    std::vector<std::size_t> peaks; // the frames that stand out above the line
    double mean = 0;                // 0 without frames
};

SpectralEnergy spectral_energy(const Spectrogram& spectrogram);

/// The Hann-weighted mean of a figure, given for each step, under each frame's window.
std::vector<double> frame_means(std::span<const double> per_step);

/// Builds a spectrogram step by step. A frame costs about 1 ms for 500 birds.
class SpectrumAnalyser {
public:
    /// Keeps the newest `max_frames` frames; 0 keeps all.
    explicit SpectrumAnalyser(std::size_t max_frames = 0) : max_frames_(max_frames) {}

    /// Takes the turn rates (rad/s) of the step that ended at `time`; true if that completes a
    /// frame. A bird counts in the frames whose whole window it flew. Without the birds' `ids`,
    /// one each and rising, another number of birds makes them all new. Another time step or a gap
    /// in time starts a new window, and only a clock that went back forgets the frames.
    bool add(std::span<const float> turn_rates, double time, double time_step,
             std::span<const std::uint32_t> ids = {});
    const Spectrogram& spectrogram() const { return spectrogram_; }

private:
    struct Bird {
        std::size_t first_step = 0;
        std::array<float, spectrum_window> ring{}; // its last samples
    };

    void follow(std::size_t count, std::span<const std::uint32_t> ids);
    /// Empty if no bird has flown the whole window.
    std::vector<float> mean_power() const;

    std::vector<Bird> birds_;
    std::vector<std::uint32_t> ids_;
    std::size_t steps_ = 0; // since the window was started
    std::size_t max_frames_;
    double time_ = 0;
    double time_step_ = 0;
    bool after_gap_ = false;
    Spectrogram spectrogram_;
};

} // namespace murmuration
