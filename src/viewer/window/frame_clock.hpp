#pragma once

#include <algorithm>
#include <optional>

namespace murmuration {

/// When to draw and when to rest, and the frame rate that comes of it. Times are wall_clock().
class FrameClock {
public:
    static constexpr double tooltip_time = 0.7; // s after input, for a tooltip to appear

    /// Something has changed: draws for `seconds`, and then the frames that ImGui takes to settle.
    void stay_awake(double now, double seconds) {
        awake_until_ = std::max(awake_until_, now + seconds);
        frames_owed_ = settling_frames;
    }

    bool wants_frame(double now) const { return frames_owed_ > 0 || now < awake_until_; }

    /// Returns the seconds since the last frame, or about one frame's worth after a rest.
    double begin_frame(double now) {
        const double elapsed = last_frame_ ? now - *last_frame_ : 1.0 / 60;
        if (now >= awake_until_) {
            frames_owed_ = std::max(frames_owed_ - 1, 0);
        }
        if (last_frame_) {
            counted_seconds_ += elapsed;
            ++counted_frames_;
        }
        if (counted_seconds_ >= 1) {
            frames_a_second_ = counted_frames_ / counted_seconds_;
            counted_seconds_ = counted_frames_ = 0;
        }
        last_frame_ = now;
        return elapsed;
    }

    /// When the next frame is due. It keeps to a beat, so a late frame does not lower the rate.
    double next_frame(double frame_rate) {
        beat_ = std::max(beat_ + 1 / frame_rate, last_frame_.value_or(0));
        return beat_;
    }

    void rest() {
        last_frame_.reset();
        frames_a_second_.reset();
        counted_seconds_ = counted_frames_ = 0;
    }

    std::optional<double> frames_a_second() const { return frames_a_second_; }

private:
    static constexpr int settling_frames = 3;

    double awake_until_ = 0;
    int frames_owed_ = settling_frames;
    std::optional<double> last_frame_;
    double beat_ = 0;
    double counted_seconds_ = 0;
    double counted_frames_ = 0;
    std::optional<double> frames_a_second_;
};

} // namespace murmuration
