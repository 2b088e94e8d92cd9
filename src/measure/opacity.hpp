#pragma once

#include "murmuration/core/vec.hpp"

#include <cstdint>
#include <optional>
#include <span>

namespace murmuration {

/// Birds as dark bodies on a light sky. Positions must be finite.
struct Silhouettes {
    std::span<const Vec3> position;
    std::span<const Vec3> velocity; // read only where aspect > 1; bodies are round without it
    float body_size = 0.4F;         // m, the diameter
    float body_aspect = 1;
    int dimensions = 3;
};

/// Θ: the share of a bird's sky that the others darken, from a seeded sample of 256 views (in 3D,
/// 32 birds in each of 8 planes). None for fewer than 2 birds.
std::optional<double> opacity_inside(const Silhouettes& birds, std::uint64_t seed, int threads);

/// Θ′: the dark share of the flock's outline, seen from far away in one seeded direction, at 1,000
/// points. None where the outline is empty, as for birds on one line.
std::optional<double> opacity_outside(const Silhouettes& birds, std::uint64_t seed);

} // namespace murmuration
