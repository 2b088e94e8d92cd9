#pragma once

#include "murmuration/core/vec.hpp"

#include <algorithm>
#include <limits>

namespace murmuration {

/// std::atan2 to within 4e-7 rad, without its branches, and 0 for the zero vector.
inline float angle_of(float x, float y) {
    const float along = std::abs(x);
    const float across = std::abs(y);
    const float t = std::min(along, across) /
                    std::max(std::max(along, across), std::numeric_limits<float>::min());
    const float t2 = t * t;
    const float t4 = t2 * t2;
    const float low = 1 - 0.3333314528F * t2 + t4 * (0.1999355085F - 0.1420889944F * t2);
    const float high = 0.1065626393F - 0.0752896400F * t2 +
                       t4 * (0.0429096138F - 0.0161657367F * t2 + 0.0028662257F * t4);
    const float in_octant = t * (low + t4 * t4 * high);
    const float shallow = std::copysign(1.0F, along - across);
    const float in_quadrant = (1 - shallow) * (pi / 4) + shallow * in_octant;
    const float ahead = std::copysign(1.0F, x + 0.0F); // the sum turns −0 into 0
    return std::copysign((1 - ahead) * (pi / 2) + ahead * in_quadrant, y);
}

/// From +x towards +y.
inline float yaw_of(const Vec3& v) {
    return angle_of(v.x, v.y);
}

/// Above the plane z = 0.
inline float pitch_of(const Vec3& v) {
    return angle_of(std::sqrt(v.x * v.x + v.y * v.y), v.z);
}

/// The same direction within −π to π, for an angle within −3π to 3π.
inline float wrap_angle(float angle) {
    return std::abs(angle) <= pi ? angle : angle - std::copysign(2 * pi, angle);
}

/// Turned right-handedly about a unit axis.
inline Vec3 rotated(const Vec3& v, const Vec3& axis, float angle) {
    const float cosine = std::cos(angle);
    return cosine * v + std::sin(angle) * glm::cross(axis, v) +
           (1 - cosine) * glm::dot(axis, v) * axis;
}

/// The part of v at right angles to a unit vector.
inline Vec3 part_across(const Vec3& v, const Vec3& direction) {
    return v - glm::dot(v, direction) * direction;
}

/// The way to steer from a unit heading to a unit direction: the part across the heading, and in
/// full while the direction lies behind. `fallback` serves for dead astern.
inline Vec3 turn_to(const Vec3& direction, const Vec3& heading, const Vec3& fallback = Vec3{0}) {
    const Vec3 across = part_across(direction, heading);
    return glm::dot(direction, heading) < 0 ? unit(across, fallback) : across;
}

} // namespace murmuration
