#include "scene/camera/follower.hpp"

#include "scene/easing.hpp"

#include <algorithm>

namespace murmuration {
namespace {

void ease_subject(Subject& subject, const Subject& goal, float seconds) {
    ease(subject.centre, goal.centre, seconds, 0.45F);
    ease(subject.velocity, goal.velocity, seconds, 0.25F);
    // It draws back faster than it closes in, so that a spreading flock stays in the picture.
    ease(subject.radius, goal.radius, seconds, goal.radius > subject.radius ? 0.6F : 1.8F);
    ease(subject.half_height, goal.half_height, seconds, 1.2F);
}

} // namespace

void Follower::update(const Scene& scene, float seconds, bool cut) {
    Subject goal = scene.subject();
    goal.radius = std::max(goal.radius, 8 * scene.wingspan() / scene.options().bird_size);
    if (scene.options().box) {
        goal.radius *= 1.4F; // out to its corners
    }
    const auto simulated = static_cast<float>(scene.time() - time_);
    time_ = scene.time();
    if (cut) {
        flock_ = lead_ = goal;
        bird_id_.reset();
    } else {
        follow_flock(goal, std::clamp(simulated, 0.0F, 5.0F), seconds);
    }
    follow_bird(scene, std::max(seconds, simulated));
}

void Follower::follow_flock(const Subject& goal, float simulated, float seconds) {
    // Flying along with the flock leaves only its turns to catch up with.
    lead_.centre += simulated * lead_.velocity;
    flock_.centre += simulated * flock_.velocity;
    ease_subject(lead_, goal, std::max(seconds, simulated));
    ease_subject(flock_, lead_, std::max(seconds, simulated));

    // A flock kilometres away is not worth the whole journey.
    const float furthest = 20 * goal.radius + 200;
    for (Subject* subject : {&lead_, &flock_}) {
        const Vec3 lag = subject->centre - goal.centre;
        if (glm::length(lag) > furthest) {
            subject->centre = goal.centre + furthest * unit(lag);
        }
    }
}

void Follower::follow_bird(const Scene& scene, float seconds) {
    const auto pose_of = [&](std::optional<std::uint32_t> id) {
        return id ? scene.pose_of(*id) : std::nullopt;
    };
    const std::optional<std::uint32_t> before = bird_id_;
    if (pose_of(scene.selected())) {
        bird_id_ = scene.selected();
    } else if (!pose_of(bird_id_)) {
        bird_id_ = scene.subject().middle_bird;
    }
    const std::optional<Pose> pose = pose_of(bird_id_);
    if (!pose) {
        bird_.position = flock_.centre;
    } else if (before != bird_id_) {
        bird_ = *pose;
    } else {
        bird_.position = pose->position;
        ease(bird_.heading, pose->heading, seconds, 0.35F);
        bird_.heading = unit(bird_.heading, pose->heading);
        ease_angle(bird_.bank, pose->bank, seconds, 0.35F);
    }
}

} // namespace murmuration
