#pragma once

#include "murmuration/core/snapshot.hpp"

#include <optional>
#include <vector>

namespace murmuration {

struct Pose {
    Vec3 position{0};
    Vec3 heading{1, 0, 0}; // of unit length
    float bank = 0;        // rad
};

Pose pose_between(const Pose& from, const Pose& to, float share);

/// A bird on its way from the older snapshot to the newer. A new bird has the same pose in both.
struct DrawnBird {
    std::uint32_t id = 0;
    std::uint32_t index = 0; // in the newer snapshot
    Pose from;
    Pose to;
    float speed = 0;     // m/s; NaN where unknown
    float turn_rate = 0; // rad/s of the drawn heading; NaN where unknown
};

/// Whether the bird is in an even sample of `share` of the ids. A smaller sample is part of every
/// larger one, so birds do not blink as the count changes.
bool in_sample(std::uint32_t id, double share);

/// Fills `birds`, by rising id, with at most `limit` (0 for all) of the snapshot's birds, among
/// them `favourite`. `older` is the result for the snapshot `elapsed` seconds before. Headings that
/// jitter are smoothed, and birds without a bank get that of a balanced turn.
void follow_birds(const Snapshot& snapshot, const std::vector<DrawnBird>& older, float elapsed,
                  std::size_t limit, std::optional<std::uint32_t> favourite,
                  std::vector<DrawnBird>& birds);

} // namespace murmuration
