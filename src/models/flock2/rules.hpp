#pragma once

#include "models/flock2/parameters.hpp"

#include <glm/vec2.hpp>

namespace murmuration::flock2 {

/// Yaw (x, to the left) and pitch (y, upwards), in rad.
using Turn = glm::vec2;

struct Bird {
    Vec3 position;
    Vec3 velocity; // through the air
    Vec3 forward;  // F
    Vec3 up;       // U
    float bank;    // φ, as it follows from F and U
    Turn goal;     // in the world's frame

    Vec3 left() const { return glm::cross(up, forward); }
};

struct Sight {
    std::size_t visible = 0; // n
    Vec3 to_nearest{0};      // d
    Vec3 to_neighbours{0};   // c, or any multiple
    Vec3 their_velocity{0};  // w, or any multiple
    Vec3 to_centroid{0};     // C − p
};

struct Urges {
    Turn avoidance{0};
    Turn alignment{0};
    Turn cohesion{0};
    Turn boundary{0};
    Turn roost{0};

    Turn sum() const { return avoidance + alignment + cohesion + boundary + roost; }
};

/// (B − n)/B: 0 inside the flock, 1 for a bird that sees no other.
float periphery(const Parameters& p, std::size_t visible);

Urges urges_of(const Parameters& p, const Bird& bird, const Sight& sight);

/// The urge that turns a bird towards an acceleration at about the rate that it would.
Turn urge_towards(const Parameters& p, const Bird& bird, const Vec3& acceleration);

/// Takes one step through still air.
Effort fly(const Parameters& p, Bird& bird, const Turn& urge);

} // namespace murmuration::flock2
