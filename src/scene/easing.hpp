#pragma once

#include "murmuration/core/vec.hpp"

#include <glm/common.hpp>

namespace murmuration {

/// The share of a gap that closes in `seconds`, however they are divided into frames.
inline float closing_share(float seconds, float time_constant) {
    return time_constant > 0 ? 1 - std::exp(-seconds / time_constant) : 1;
}

template <class Value>
void ease(Value& value, const Value& goal, float seconds, float time_constant) {
    value += (goal - value) * closing_share(seconds, time_constant);
}

/// The same angle between −π and π.
inline float short_way(float angle) {
    return std::abs(angle) <= pi ? angle : std::remainder(angle, 2 * pi);
}

inline void ease_angle(float& angle, float goal, float seconds, float time_constant) {
    angle = short_way(angle + short_way(goal - angle) * closing_share(seconds, time_constant));
}

/// Azimuth is anticlockwise from +x, and pitch is upwards.
inline Vec3 direction_of(float azimuth, float pitch) {
    return {std::cos(azimuth) * std::cos(pitch), std::sin(azimuth) * std::cos(pitch),
            std::sin(pitch)};
}

} // namespace murmuration
