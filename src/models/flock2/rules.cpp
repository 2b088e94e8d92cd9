// The rules of Flock2 (Hoetzlein 2024), numbered as in docs/flock2.md.
#include "models/flock2/rules.hpp"

namespace murmuration::flock2 {
namespace {

inline Turn direction_of(const Vec3& v) {
    return {yaw_of(v), pitch_of(v)};
}

// 1. Where a vector points, as the bird sees it.
inline Turn bearing(const Bird& bird, const Vec3& x) {
    return direction_of(
        {glm::dot(x, bird.forward), glm::dot(x, bird.left()), glm::dot(x, bird.up)});
}

} // namespace

float periphery(const Parameters& p, std::size_t visible) {
    return visible < p.boundary_count
               ? 1 - static_cast<float>(visible) / static_cast<float>(p.boundary_count)
               : 0;
}

// 2. The urge to turn.
Urges urges_of(const Parameters& p, const Bird& bird, const Sight& sight) {
    Urges urges;
    if (sight.visible > 0) {
        const float distance = std::max(glm::length(sight.to_nearest), 1.0F);
        urges.avoidance = -p.avoidance_gain / distance * bearing(bird, sight.to_nearest);
        urges.alignment = p.alignment_gain * bearing(bird, sight.their_velocity);
        urges.cohesion = p.cohesion_gain * bearing(bird, sight.to_neighbours);
    }
    if (sight.visible < p.boundary_count) {
        urges.boundary =
            p.boundary_gain * periphery(p, sight.visible) * bearing(bird, sight.to_centroid);
    }
    const RoostCall roost = roost_call(p, bird.position, yaw_of(bird.forward));
    urges.roost = {p.roost_gain * roost.turn, -p.height_gain * roost.height};
    return urges;
}

Turn urge_towards(const Parameters& p, const Bird& bird, const Vec3& acceleration) {
    const float turn_rate =
        glm::length(acceleration) / std::max(glm::length(bird.velocity), p.min_speed);
    return p.goal_time * turn_rate / (pi / 2) * bearing(bird, acceleration);
}

Effort fly(const Parameters& p, Bird& bird, const Turn& urge) {
    // 3. The goal gathers the urge.
    const Turn attitude = direction_of(bird.forward);
    const float yaw_error = std::clamp(wrap_angle(bird.goal.x - attitude.x) + urge.x * p.goal_share,
                                       -p.max_yaw_lead, p.max_yaw_lead);
    bird.goal = {wrap_angle(attitude.x + yaw_error),
                 std::clamp((bird.goal.y + urge.y * p.goal_share) * p.level_decay, p.min_pitch,
                            p.max_pitch)};
    const float pitch_error = bird.goal.y - attitude.y;
    const float bank_error = p.bank_ratio * yaw_error - bird.bank;

    // 4. Steering turns the path and rolls the body.
    const float speed = glm::length(bird.velocity);
    const Vec3 yawed =
        rotated(unit(bird.velocity, bird.forward), bird.up, p.turn_share * yaw_error);
    const Vec3 path = rotated(yawed, bird.left(), -p.turn_share * pitch_error);
    const Vec3 rolled_up = rotated(bird.up, bird.forward, -p.turn_share * bank_error);

    // 5. Lift, drag, thrust and weight.
    const Vec3 thrust = p.thrust * bird.forward;
    const Vec3 force = square(speed) * (p.lift_factor * bird.up - p.drag_factor * path) + thrust -
                       p.mass * p.gravity * up;

    // 6. The move.
    bird.position += speed * p.time_step * path;
    bird.velocity = p.flyable(speed * path + p.time_step / p.mass * force, path);

    // 7. The body follows the airflow.
    const Vec3 old_left = bird.left();
    bird.forward =
        unit(bird.forward + p.airflow_share * (unit(bird.velocity) - bird.forward), path);
    bird.up = unit(part_across(rolled_up, bird.forward), glm::cross(bird.forward, old_left));
    bird.bank = angle_of(bird.up.z, -bird.left().z);
    return effort_of(speed, thrust, path);
}

} // namespace murmuration::flock2
