#pragma once

#include "scene/birds/subject.hpp"
#include "scene/camera/lens.hpp"

namespace murmuration {

inline constexpr float eye_height = 1.7F; // m; no camera goes lower

/// A camera in terms that blend well. Angles are in rad.
struct Shot {
    Vec3 target{0};
    float azimuth = 0; // of the view
    float pitch = 0;   // of the view, upwards
    float roll = 0;    // to the left
    float distance = 1;
    float field_of_view = 1; // over the shorter side of the free part

    Lens lens(const Viewport& viewport) const;
};

/// What the user, or the options, ask of a camera.
struct Aim {
    float azimuth = 0;
    float elevation = 0;
    float zoom = 1;
    float field_of_view = 1;
};

Shot blend_shots(const Shot& from, const Shot& to, float share);

/// At the distance from which the subject fits, and raised if that would be under the ground.
Shot orbit_shot(const Subject& subject, const Aim& aim, const Viewport& viewport);

/// How far from the flock a spectator stands, m.
float spectator_distance(const Subject& subject);

/// From a spot on the ground, with a lens that takes in the subject and the horizon.
Shot ground_shot(const Subject& subject, const Vec3& spot, const Aim& aim,
                 const Viewport& viewport);

/// For these two, the aim's angles count from the bird's heading.
Shot chase_shot(const Pose& bird, float wingspan, const Aim& aim);
Shot bird_shot(const Pose& bird, float wingspan, const Aim& aim);

} // namespace murmuration
