#pragma once

#include "core/column.hpp"

namespace murmuration {

/// The short roll with which a starling answers a falcon, and which its neighbours copy.
struct ZigzagRules {
    float bank = 0;                  // rad
    float out_time = 0;              // s
    float back_time = 0;             // s
    std::size_t copy_neighbours = 0; // 0: nobody copies
    float copy_delay = 0;            // s
    float refractory_time = 0;       // s
};

/// What acts on the birds from outside their model, as one vector a bird. A part that is switched
/// off is empty, and a model must then do exactly the arithmetic that it would do without it.
struct Surroundings {
    /// The way to flee from the falcons that the bird sees. Its length is the urgency: 0 where it
    /// sees none, rising to 1 at contact. Each model turns it into its own kind of steering.
    ConstVectors threat;
    float flee_strength = 0; // m/s² at full urgency
    ZigzagRules zigzag;

    /// The air's velocity at the bird, m/s. Only models with wings feel it.
    ConstVectors wind;

    /// The acceleration (m/s², across the path) that draws a small flock to a larger one and keeps
    /// birds off the ground.
    ConstVectors pull;

    bool has_threat() const { return threat.x != nullptr; }
    bool has_pull() const { return pull.x != nullptr; }

    /// Fleeing and regrouping together, as an acceleration.
    bool has_urge() const { return has_threat() || has_pull(); }
    Vec3 urge(std::size_t bird) const {
        return (has_threat() ? flee_strength * threat[bird] : Vec3{0}) +
               (has_pull() ? pull[bird] : Vec3{0});
    }
};

} // namespace murmuration
