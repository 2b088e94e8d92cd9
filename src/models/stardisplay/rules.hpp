#pragma once

// StarDisplay (Hildenbrandt, Carere & Hemelrijk 2010) for one bird, in plain form. The vector
// kernels are tested against it.

#include "core/random.hpp"
#include "models/stardisplay/parameters.hpp"

namespace murmuration::stardisplay {

struct Bird {
    Vec3 position{0};
    Vec3 velocity{0}; // over the ground
    float bank = 0;
    float range = 0;
    Vec3 wind{0};
    std::uint32_t id = 0;

    Vec3 airflow() const { return velocity - wind; }
    Axes axes() const { return body_axes(airflow(), bank); }
};

/// Sums over the other birds: near is within the range R, wide within 2R, and seen is near and
/// outside the blind cone.
struct Neighbourhood {
    float near = 0;
    float seen = 0;
    float wide = 0;
    Vec3 crowding{0};   // g(d) n̂ over near, or over seen with separation_blind
    Vec3 headings{0};   // their ex − own ex, over near
    Vec3 attraction{0}; // n̂ over seen, but for birds that touch
    Vec3 directions{0}; // n̂ over wide
    Vec3 nearest{0};    // the offset to the nearest near bird that is not on the same point

    /// For a bird within 2R.
    void add(const Parameters& p, float range, const Vec3& own_heading, const Vec3& offset,
             const Vec3& heading);
};

/// What all birds of one reaction have in common.
struct Moment {
    RandomKey noise;
    RandomKey traits;           // the same at every step
    float preferred_height = 0; // m
};

/// m; three swings whose periods never fall into step.
float preferred_height(const Parameters& p, std::uint64_t seed, double time);

/// In N.
struct Steering {
    Vec3 separation;
    Vec3 alignment;
    Vec3 cohesion;
    Vec3 speed;
    Vec3 roost_horizontal;
    Vec3 roost_vertical;
    Vec3 noise;

    Vec3 total() const {
        return separation + alignment + cohesion + speed + roost_horizontal + roost_vertical +
               noise;
    }
};

Steering steer(const Parameters& p, const Bird& bird, const Neighbourhood& others,
               const Moment& moment);
float adapted_range(const Parameters& p, float range, float near);
float lift(const Parameters& p, const Bird& bird);

/// One step under a held steering force. A roll rate (rad/s) other than 0 takes over the banking.
/// Returns the acceleration.
Vec3 fly(const Parameters& p, Bird& bird, const Vec3& steering, float roll_rate = 0);

} // namespace murmuration::stardisplay
