#pragma once

#include <cmath>

namespace murmuration {

/// Rounded to the nanosecond, so that 60 steps of 0.005 s are written as 0.3. Longer times have no
/// digits to spare.
inline double tidy_time(double seconds) {
    return std::abs(seconds) < 1e6 ? std::round(seconds * 1e9) / 1e9 : seconds;
}

} // namespace murmuration
