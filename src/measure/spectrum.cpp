#include "measure/spectrum.hpp"

#include "murmuration/core/vec.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <kiss_fftr.h>
#include <numeric>

namespace murmuration {
namespace {

using FrameSamples = std::array<float, spectrum_window>;

FrameSamples hann_weights() {
    FrameSamples weights{};
    for (std::size_t n = 0; n < spectrum_window; ++n) {
        weights[n] = square(std::sin(pi * static_cast<float>(n) / spectrum_window));
    }
    return weights;
}

} // namespace

std::vector<double> frame_means(std::span<const double> per_step) {
    const FrameSamples weights = hann_weights();
    std::vector<double> means;
    for (std::size_t first = 0; first + spectrum_window <= per_step.size(); first += spectrum_hop) {
        const double sum =
            std::inner_product(weights.begin(), weights.end(), &per_step[first], 0.0);
        means.push_back(2 * sum / spectrum_window);
    }
    return means;
}

/// Each bird's last samples, as a ring.
class SpectrumAnalyser::Window {
public:
    explicit Window(std::size_t birds) : samples_(birds) {
        std::size_t bytes = 0;
        kiss_fftr_alloc(spectrum_window, 0, nullptr, &bytes);
        plan_memory_.resize(bytes);
        plan_ = kiss_fftr_alloc(spectrum_window, 0, plan_memory_.data(), &bytes);
    }

    std::size_t birds() const { return samples_.size(); }

    /// True where a frame is due.
    bool add(std::span<const float> values) {
        for (std::size_t bird = 0; bird < birds(); ++bird) {
            samples_[bird][steps_ % spectrum_window] = values[bird];
        }
        ++steps_;
        return steps_ >= spectrum_window && steps_ % spectrum_hop == 0;
    }

    std::vector<float> mean_power() {
        const auto oldest = static_cast<std::ptrdiff_t>(steps_ % spectrum_window);
        FrameSamples frame{};
        std::array<kiss_fft_cpx, spectrum_bins> transform{};
        std::vector<float> power(spectrum_bins);
        const float scale = square(2.0F / spectrum_window) / static_cast<float>(birds());
        for (const FrameSamples& ring : samples_) {
            std::rotate_copy(ring.begin(), ring.begin() + oldest, ring.end(), frame.begin());
            const float mean = std::reduce(frame.begin(), frame.end()) / spectrum_window;
            for (std::size_t n = 0; n < spectrum_window; ++n) {
                frame[n] = (frame[n] - mean) * weights_[n];
            }
            kiss_fftr(plan_, frame.data(), transform.data());
            for (std::size_t k = 0; k < spectrum_bins; ++k) {
                power[k] += scale * (square(transform[k].r) + square(transform[k].i));
            }
        }
        return power;
    }

private:
    std::vector<FrameSamples> samples_;
    std::size_t steps_ = 0;
    FrameSamples weights_ = hann_weights();
    std::vector<std::byte> plan_memory_;
    kiss_fftr_cfg plan_ = nullptr;
};

SpectrumAnalyser::SpectrumAnalyser(std::size_t max_frames) : max_frames_(max_frames) {}
SpectrumAnalyser::SpectrumAnalyser(SpectrumAnalyser&& other) noexcept = default;
SpectrumAnalyser& SpectrumAnalyser::operator=(SpectrumAnalyser&& other) noexcept = default;
SpectrumAnalyser::~SpectrumAnalyser() = default;

bool SpectrumAnalyser::add(std::span<const float> turn_rates, double time, double time_step) {
    if (time_step != time_step_ || time <= time_) {
        clear();
    }
    if (!window_ || window_->birds() != turn_rates.size() || time > time_ + 1.5 * time_step) {
        window_ = std::make_unique<Window>(turn_rates.size());
    }
    time_ = time;
    time_step_ = time_step;
    spectrogram_.bin_width = 1 / (spectrum_window * time_step);
    if (turn_rates.empty() || !window_->add(turn_rates)) {
        return false;
    }
    spectrogram_.frames.push_back({time - time_step * spectrum_window / 2, window_->mean_power()});
    if (max_frames_ > 0 && spectrogram_.frames.size() > max_frames_) {
        spectrogram_.frames.pop_front();
    }
    return true;
}

void SpectrumAnalyser::clear() {
    window_.reset();
    spectrogram_.frames.clear();
}

} // namespace murmuration
