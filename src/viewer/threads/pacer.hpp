#pragma once

#include <algorithm>
#include <optional>

namespace murmuration {

/// When frames are due for a chosen pace, and the real-time factor that is reached. Times are
/// wall_clock(), and a pace is simulated seconds a second.
class Pacer {
public:
    /// Of the last frame.
    double due() const { return due_; }
    /// Until work on the next frame should begin; negative once that is late.
    double seconds_early(double now) const { return due_ - lead - now; }
    /// The simulated seconds of the next frame, with what it has to make up.
    double wanted(double pace, double now) const {
        return (frame_period + std::clamp(now - due_, 0.0, longest_debt)) * pace;
    }

    /// A frame has gone on by `simulated` seconds.
    void advance(double simulated, double pace, double now) {
        const double on_time = due_ + std::min(simulated / pace, longest_frame_period);
        const double due = std::max(on_time, now - longest_debt);
        simulated_span_ += simulated;
        wall_span_ += due - due_;
        due_ = due;
        if (wall_span_ >= factor_period) {
            factor_ = simulated_span_ / wall_span_;
            simulated_span_ *= 0.5; // half of the past stays, which steadies the figure
            wall_span_ *= 0.5;
        }
    }
    /// A frame does not follow on from the last, and is due at once.
    void cut(double now) { due_ = now; }

    std::optional<double> real_time_factor() const { return factor_; }
    void forget_factor() {
        simulated_span_ = wall_span_ = 0;
        factor_.reset();
    }

private:
    static constexpr double frame_period = 1.0 / 30;  // s between snapshots; drawing interpolates
    static constexpr double lead = 0.045;             // s that the work is ahead of the picture
    static constexpr double longest_debt = 0.2;       // s of lateness that it tries to make up
    static constexpr double longest_frame_period = 2; // s; a gap in a recording is cut to this
    static constexpr double factor_period = 1;        // s

    double due_ = 0;
    double simulated_span_ = 0;
    double wall_span_ = 0;
    std::optional<double> factor_;
};

} // namespace murmuration
