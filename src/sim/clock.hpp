#pragma once

#include "core/tidy_time.hpp"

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

    double time() const {
        return tidy_time(origin_time + static_cast<double>(step - origin_step) * time_step);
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
