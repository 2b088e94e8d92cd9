#pragma once

#include "murmuration/core/vec.hpp"

#include <deque>

namespace murmuration {

/// Where something has been, oldest first.
class Trail {
public:
    struct Point {
        double time = 0; // s
        Vec3 position{0};
    };

    /// Keeps about `points` of them over the last `duration` seconds.
    void extend(double time, const Vec3& position, double duration, int points) {
        if (points_.empty() || time - points_.back().time >= duration / points) {
            points_.push_back({time, position});
        }
        while (time - points_.front().time > 1.25 * duration) {
            points_.pop_front();
        }
    }

    const std::deque<Point>& points() const { return points_; }

private:
    std::deque<Point> points_;
};

} // namespace murmuration
