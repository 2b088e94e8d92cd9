#pragma once

#include "core/random.hpp"
#include "models/boids/parameters.hpp"
#include "search/neighbour_search.hpp"

namespace murmuration::boids {

struct Bird {
    Vec3 position;
    Vec3 heading; // of unit length
};

struct Steering { // m/s²
    Vec3 separation{0};
    Vec3 alignment{0};
    Vec3 cohesion{0};
    Vec3 wall{0};
    Vec3 obstacles{0};

    Vec3 sum() const { return separation + alignment + cohesion + wall + obstacles; }
};

/// All but the noise.
Steering steering_of(const Parameters& p, const Bird& bird, std::span<const Neighbour> nearest,
                     std::span<const Bird> flock);

/// The next ξ, whose mean square is 1.
Vec3 drifted_noise(const Parameters& p, const Vec3& noise, Random& random);

/// Takes one step.
void fly(const Parameters& p, Bird& bird, const Vec3& acceleration);

/// Puts a bird back that has come too near a surface. False where there was no need.
bool guard(const Parameters& p, Bird& bird);

} // namespace murmuration::boids
