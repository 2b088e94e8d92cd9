#pragma once

#include "scene/scene.hpp"

#include <array>

namespace murmuration {

/// A bird at both ends of the time between two snapshots, as shaders/bird.glsl reads it.
struct PackedBird {
    Vec3 position;     // at the newer
    std::uint8_t seed; // sets its wingbeat apart
    std::uint8_t tone; // 0 unknown, 1 to 255 along the legend; of a falcon, how far its wings fold
    std::int16_t older_bank;
    std::array<std::int16_t, 3> travel; // from the older, as a share of the longest
    std::int16_t bank;
    std::uint32_t older_heading; // 10 bits an axis
    std::uint32_t heading;
};
static_assert(sizeof(PackedBird) == 32);

struct PackedFlock {
    std::vector<PackedBird> birds; // then the falcons
    float longest_travel = 0;      // m, along any axis
};

void pack_flock(const Scene& scene, PackedFlock& packed);

} // namespace murmuration
