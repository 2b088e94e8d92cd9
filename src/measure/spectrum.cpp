#include "measure/spectrum.hpp"

#include "murmuration/core/vec.hpp"

#include <algorithm>
#include <cmath>
#include <kiss_fftr.h>
#include <numeric>
#include <utility>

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

std::vector<float> SpectrumAnalyser::mean_power() const {
    const auto is_whole = [&](const Bird& bird) {
        return steps_ >= bird.first_step + spectrum_window;
    };
    const auto count = static_cast<float>(std::ranges::count_if(birds_, is_whole));
    if (count == 0) {
        return {};
    }
    static const FrameSamples weights = hann_weights();
    std::size_t bytes = 0;
    kiss_fftr_alloc(spectrum_window, 0, nullptr, &bytes);
    std::vector<std::byte> plan_memory(bytes);
    kiss_fftr_cfg plan = kiss_fftr_alloc(spectrum_window, 0, plan_memory.data(), &bytes);
    const auto oldest = static_cast<std::ptrdiff_t>(steps_ % spectrum_window);
    FrameSamples frame{};
    std::array<kiss_fft_cpx, spectrum_bins> transform{};
    std::vector<float> power(spectrum_bins);
    const float scale = square(2.0F / spectrum_window) / count;
    for (const Bird& bird : birds_) {
        if (!is_whole(bird)) {
            continue;
        }
        const FrameSamples& ring = bird.ring;
        std::rotate_copy(ring.begin(), ring.begin() + oldest, ring.end(), frame.begin());
        const float mean = std::reduce(frame.begin(), frame.end()) / spectrum_window;
        for (std::size_t n = 0; n < spectrum_window; ++n) {
            frame[n] = (frame[n] - mean) * weights[n];
        }
        kiss_fftr(plan, frame.data(), transform.data());
        for (std::size_t k = 0; k < spectrum_bins; ++k) {
            power[k] += scale * (square(transform[k].r) + square(transform[k].i));
        }
    }
    return power;
}

void SpectrumAnalyser::follow(std::size_t count, std::span<const std::uint32_t> ids) {
    std::vector<Bird> birds(count, {steps_});
    for (std::size_t i = 0; i < ids.size(); ++i) {
        const auto known = std::ranges::lower_bound(ids_, ids[i]);
        if (known != ids_.end() && *known == ids[i]) {
            birds[i] = birds_[known - ids_.begin()];
        }
    }
    birds_ = std::move(birds);
    ids_.assign(ids.begin(), ids.end());
}

bool SpectrumAnalyser::add(std::span<const float> turn_rates, double time, double time_step,
                           std::span<const std::uint32_t> ids) {
    if (time <= time_) {
        spectrogram_.frames.clear();
    }
    if (time_step != time_step_ || time <= time_ || time > time_ + 1.5 * time_step) {
        birds_.clear();
        ids_.clear();
        steps_ = 0;
        after_gap_ = true;
    }
    time_ = time;
    time_step_ = time_step;
    if (turn_rates.size() != birds_.size() || !std::ranges::equal(ids, ids_)) {
        follow(turn_rates.size(), ids);
    }
    for (std::size_t bird = 0; bird < birds_.size(); ++bird) {
        birds_[bird].ring[steps_ % spectrum_window] = turn_rates[bird];
    }
    if (++steps_ % spectrum_hop != 0) {
        return false;
    }
    std::vector<float> power = mean_power();
    const bool follows_gap = std::exchange(after_gap_, power.empty());
    if (power.empty()) {
        return false;
    }
    spectrogram_.bin_width = 1 / (spectrum_window * time_step);
    spectrogram_.frames.push_back({time - time_step * spectrum_window / 2, std::move(power),
                                   spectrogram_.bin_width, follows_gap});
    if (max_frames_ > 0 && spectrogram_.frames.size() > max_frames_) {
        spectrogram_.frames.pop_front();
    }
    return true;
}

} // namespace murmuration
