#pragma once

#include "environment/surroundings.hpp"
#include "murmuration/core/parameter.hpp"

namespace murmuration {

const ParameterTable& falcon_parameters();

/// The section's values in SI units and radians; falcon_parameters() says what they mean.
struct FalconRules {
    explicit FalconRules(const Section& section);

    std::size_t count;
    bool automatic;
    float attack_interval;
    float cruise_height;
    float aim_error;
    float catch_radius;
    float max_turn; // m/s²
    float cruise_speed;
    float stoop_speed;
    float navigation_gain;
    float seen_from;
    float flee_strength;
    ZigzagRules zigzag;
};

struct Body {
    Vec3 position{0};
    Vec3 velocity{0};
};

struct Falcon : Body {
    std::uint32_t id = 0;
    float bank = 0;
    bool stooping = false;
    float countdown = 0;    // s until the next stoop, or until it gives this one up
    std::uint32_t prey = 0; // id of the bird that it stoops at, or waits above
    Vec3 aim_offset{0};
};

/// The acceleration that takes a falcon up to a circle above its prey, and round it.
Vec3 cruise_steering(const FalconRules& rules, const Falcon& falcon, const Body& prey);
/// Proportional navigation; a plain turn while the prey is not yet ahead.
Vec3 stoop_steering(const FalconRules& rules, const Body& falcon, const Body& prey);
/// One step: it turns as far as its wings allow, and nears the speed of its phase.
void fly_falcon(const FalconRules& rules, Falcon& falcon, const Vec3& steering, float time_step);
/// The least distance between two bodies that keep their velocities for `duration`.
float closest_pass(const Body& a, const Body& b, float duration);
/// Surroundings::threat from one falcon: away from it, and out of its path.
Vec3 threat_from(const FalconRules& rules, const Body& falcon, const Vec3& bird);

} // namespace murmuration
