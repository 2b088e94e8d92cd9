#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace murmuration {

/// Time as a count of steps, so that it gathers no rounding. It restarts its count from a new
/// origin when the time step changes.
struct StepClock {
    std::int64_t step = 0;
    double time_step = 0;
    std::int64_t origin_step = 0;
    double origin_time = 0;

    /// To the nanosecond, so that 60 steps of 0.005 s are written as 0.3.
    double time() const {
        return std::round((origin_time + static_cast<double>(step - origin_step) * time_step) *
                          1e9) /
               1e9;
    }

    /// To the step nearest to a time; 0 if that is past.
    std::int64_t steps_until(double when) const {
        const double since_origin = std::clamp((when - origin_time) / time_step, 0.0, 0x1p61);
        return std::max<std::int64_t>(origin_step + std::llround(since_origin) - step, 0);
    }

    void set_time_step(double seconds) {
        if (seconds != time_step) {
            *this = {step, seconds, step, time()};
        }
    }
};

} // namespace murmuration
