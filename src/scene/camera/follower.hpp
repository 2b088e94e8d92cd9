#pragma once

#include "scene/scene.hpp"

namespace murmuration {

/// A steadied picture of where the flock and one bird of it are, for the cameras to aim at.
class Follower {
public:
    /// A cut takes up the scene as it is, without easing.
    void update(const Scene& scene, float seconds, bool cut);

    const Subject& flock() const { return flock_; }
    /// The selected bird, or else one from the middle; without birds, the flock's last place.
    const Pose& bird() const { return bird_; }
    std::optional<std::uint32_t> bird_id() const { return bird_id_; }
    /// Takes a bird from the middle again, at the next update.
    void release_bird() { bird_id_.reset(); }

private:
    void follow_flock(const Subject& goal, float simulated, float seconds);
    void follow_bird(const Scene& scene, float seconds);

    double time_ = 0;
    Subject lead_; // between the scene's subject and flock_, so that the speed never jumps
    Subject flock_;
    Pose bird_;
    std::optional<std::uint32_t> bird_id_;
};

} // namespace murmuration
