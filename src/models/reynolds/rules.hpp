#pragma once

#include "models/flock2/common.hpp"

namespace murmuration::reynolds {

struct Parameters : flock2::CommonParameters {
    explicit Parameters(const Section& section)
        : CommonParameters(section), avoidance(section.real("avoidance")),
          alignment(section.real("alignment")), cohesion(section.real("cohesion")),
          roost_force(section.real("roost_force")) {}

    float avoidance;
    float alignment;
    float cohesion;
    float roost_force;
};

struct Forces { // N
    Vec3 avoidance{0};
    Vec3 alignment{0};
    Vec3 cohesion{0};
    Vec3 roost{0};

    Vec3 sum() const { return avoidance + alignment + cohesion + roost; }
};

Forces forces_on(const Parameters& p, ConstVectors position, ConstVectors velocity,
                 std::size_t bird, std::span<const Neighbour> nearest);

/// Takes one step.
flock2::Effort fly(const Parameters& p, BirdState& bird, const Vec3& force);

} // namespace murmuration::reynolds
