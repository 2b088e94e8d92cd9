#pragma once

#include "viewer/threads/frame.hpp"

#include <deque>
#include <optional>

namespace murmuration {

/// Decides which instant to draw. It trails the wall clock by just enough to have a frame on
/// either side, so that motion is even whatever the pace of drawing or of the simulation.
class Playhead {
public:
    void add(Frame frame);
    /// Moves to `now` (wall_clock()), and returns the newer frame if that has changed.
    std::optional<Frame> advance(double now);

    /// The simulated time to draw, s.
    double time() const;
    /// Whether it rests on the newest frame there is.
    bool is_settled() const { return waiting_.empty() && clock_ >= newer_.due; }

private:
    struct Stamp {
        double due = 0;
        double time = 0;
    };

    std::deque<Frame> waiting_;
    Stamp older_;
    Stamp newer_;
    double last_added_due_ = 0;
    double now_ = 0;
    double clock_ = 0;
    double delay_ = 0;        // s
    double needed_delay_ = 0; // s, a peak that fades
};

} // namespace murmuration
