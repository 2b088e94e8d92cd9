#pragma once

#include "core/random.hpp"

#include <vector>

namespace murmuration::testing {

inline constexpr int cloud_kinds = 6;
inline constexpr int lattice_cloud = 4;

/// Awkward sets of points: an even ball, a sheet, two flocks 50 km apart, a flock with stragglers,
/// a lattice full of ties, and heaps on single points.
inline std::vector<Vec3> awkward_cloud(int kind, std::size_t count, std::uint64_t seed) {
    std::vector<Vec3> points;
    const float radius = std::cbrt(static_cast<float>(count));
    for (std::uint32_t i = 0; i < count; ++i) {
        Random random(RandomKey(seed, 0, Purpose::sample), i);
        const Vec3 point = radius * random.in_unit_ball();
        const std::vector<Vec3> by_kind{
            point,
            point * Vec3{3, 3, 0},
            point + Vec3{i % 3 == 0 ? 50000 : 0, 0, 0},
            point * (i % 20 == 0 ? 30.0F : 1.0F),
            {std::round(point.x), std::round(point.y), std::round(point.z)},
            {i % 50 == 0 ? 1 : 0, 0, 0}};
        points.push_back(by_kind[kind]);
    }
    return points;
}

} // namespace murmuration::testing
