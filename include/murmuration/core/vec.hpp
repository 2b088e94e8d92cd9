#pragma once

#include <cmath>
#include <glm/geometric.hpp>
#include <glm/vec3.hpp>
#include <numbers>

namespace murmuration {

/// SI units, z up.
using Vec3 = glm::vec3;

inline constexpr Vec3 up{0, 0, 1};
inline constexpr float pi = std::numbers::pi_v<float>;
inline constexpr float gravity = 9.81F;     // m/s²
inline constexpr float ground_height = -80; // m; the preferred height is z = 0

constexpr float to_radians(double degrees) {
    return static_cast<float>(degrees * std::numbers::pi / 180);
}

constexpr double to_degrees(double radians) {
    return radians * 180 / std::numbers::pi;
}

constexpr float square(float x) {
    return x * x;
}

inline float length_squared(const Vec3& v) {
    return glm::dot(v, v);
}

/// A vector with a smaller squared length has no direction.
inline constexpr float negligible_squared = 1e-24F;

/// The direction of v, or `fallback` where it has none.
inline Vec3 unit(const Vec3& v, const Vec3& fallback = Vec3{0}) {
    const float squared = length_squared(v);
    return squared > negligible_squared ? v * (1 / std::sqrt(squared)) : fallback;
}

/// A bird's orthonormal, right-handed body frame.
struct Axes {
    Vec3 forward;
    Vec3 left;
    Vec3 up;
};

/// A positive bank (rad) lowers the left wing. A bird at rest faces +x; one that flies vertically
/// has its left wing along +y.
inline Axes body_axes(const Vec3& velocity, float bank) {
    const Vec3 forward = unit(velocity, {1, 0, 0});
    const Vec3 level_left = unit({-forward.y, forward.x, 0}, {0, 1, 0});
    const Vec3 level_up = glm::cross(forward, level_left);
    const float cosine = std::cos(bank);
    const float sine = std::sin(bank);
    return {forward, cosine * level_left - sine * level_up, cosine * level_up + sine * level_left};
}

} // namespace murmuration
