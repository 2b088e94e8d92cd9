#pragma once

#include "search/plane_view.hpp"

namespace murmuration {

struct ShadowCount {
    std::size_t all = 0;
    std::size_t across_rear = 0; // those that start below the bearing 2 and end above −2
};

// The lists need room for a cell more than there are bodies.

/// Lists the bearings at which each shadow starts and ends, for an eye in the plane's coordinates.
ShadowCount cast_shadows(const PlaneBodies& bodies, const Vec3& eye, float* starts, float* ends);

/// Lists the pairs for which ends[k] < next_starts[k], and returns their number.
std::size_t keep_gaps(const float* ends, const float* next_starts, std::size_t count, float* from,
                      float* to);

} // namespace murmuration
