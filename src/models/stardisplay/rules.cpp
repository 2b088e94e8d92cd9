#include "models/stardisplay/rules.hpp"

#include <algorithm>

namespace murmuration::stardisplay {
namespace {

Vec3 mean(const Vec3& sum, float count) {
    return sum / std::max(count, 1.0F);
}

float fading(float gap, float width) {
    return std::exp(-square(std::max(gap, 0.0F) / width));
}

Vec3 turn_to_roost(const Parameters& p, const Bird& bird, const Axes& axes) {
    const Vec3 level{bird.position.x, bird.position.y, 0};
    const Vec3 outward = unit(level);
    const float outside = std::max(glm::length(level) - p.roost_radius, 0.0F);
    const float side = glm::dot(axes.left, outward) > 0 ? -1 : 1;
    return side * p.roost_horizontal * outside * (1 + glm::dot(axes.forward, outward)) / 2 *
           axes.left;
}

} // namespace

void Neighbourhood::add(const Parameters& p, float range, const Vec3& own_heading,
                        const Vec3& offset, const Vec3& heading) {
    const Vec3 direction = unit(offset);
    wide += 1;
    directions += direction;
    if (length_squared(offset) > square(range)) {
        return;
    }
    const float gap = glm::length(offset) - 2 * p.hard_sphere;
    const bool is_seen = glm::dot(direction, own_heading) >= p.min_cosine;
    near += 1;
    headings += heading - own_heading;
    if (direction != Vec3{0} &&
        (nearest == Vec3{0} || length_squared(offset) < length_squared(nearest))) {
        nearest = offset;
    }
    if (is_seen || !p.separation_blind) {
        crowding += fading(gap, p.separation_width) * direction;
    }
    if (is_seen) {
        seen += 1;
        attraction += gap > 0 ? direction : Vec3{0};
    }
}

float preferred_height(const Parameters& p, std::uint64_t seed, double time) {
    Random random(RandomKey(seed, 0, Purpose::shared), 0);
    double sum = 0;
    for (const double rate : {1 / std::numbers::phi, 1.0, std::numbers::sqrt2}) {
        sum += std::sin(2 * std::numbers::pi * rate * time / p.height_drift_time +
                        random.uniform(-pi, pi));
    }
    return p.height_drift * static_cast<float>(sum / 3);
}

Steering steer(const Parameters& p, const Bird& bird, const Neighbourhood& others,
               const Moment& moment) {
    const Axes axes = bird.axes();
    const float centrality = p.fixed_centrality > 0
                                 ? p.fixed_centrality
                                 : glm::length(mean(others.directions, others.wide));

    // Beyond the papers. With the defaults the two forces are 0, and the speed is v0.
    const float nearest_gap = glm::length(others.nearest) - 2 * p.hard_sphere;
    const Vec3 avoidance =
        -p.nearest_avoidance * fading(nearest_gap, p.avoidance_width) * unit(others.nearest);
    const Vec3 huddling = p.huddling * square(centrality) * unit(others.nearest);
    const float own_speed =
        p.cruise_speed * (1 + p.speed_spread * Random(moment.traits, bird.id).uniform(-1, 1));

    return {
        .separation =
            -p.separation * mean(others.crowding, p.separation_blind ? others.seen : others.near) +
            avoidance,
        .alignment = p.alignment * unit(others.headings),
        .cohesion = p.cohesion * centrality * mean(others.attraction, others.seen) + huddling,
        .speed =
            p.mass / p.speed_relaxation * (own_speed - glm::length(bird.airflow())) * axes.forward,
        .roost_horizontal = turn_to_roost(p, bird, axes),
        .roost_vertical = -p.roost_stiffness * (bird.position.z - moment.preferred_height) * up,
        .noise = p.noise * Random(moment.noise, bird.id).unit_vector(),
    };
}

float adapted_range(const Parameters& p, float range, float near) {
    const float aim = p.max_perception * (1 - near / p.neighbours);
    return std::clamp((1 - p.range_share) * range + p.range_share * aim, p.hard_sphere,
                      p.max_perception);
}

float lift(const Parameters& p, const Bird& bird) {
    return p.mass * gravity * length_squared(bird.airflow()) / square(p.cruise_speed);
}

Vec3 fly(const Parameters& p, Bird& bird, const Vec3& steering, float roll_rate) {
    const Axes axes = bird.axes();
    const float weight = p.mass * gravity;
    const float wing_lift = lift(p, bird);
    const float thrust_less_drag = (weight - wing_lift) / p.lift_drag_ratio;
    const Vec3 acceleration =
        (steering + wing_lift * axes.up + thrust_less_drag * axes.forward - weight * up) / p.mass;
    bird.velocity += acceleration * p.time_step;
    bird.position += bird.velocity * p.time_step;

    const float rolled_in = std::atan(p.roll_in * glm::dot(steering, axes.left) * p.time_step);
    const float rolled_out = std::atan(p.roll_out * std::sin(bird.bank) * p.time_step);
    const float roll = roll_rate != 0 ? roll_rate * p.time_step : rolled_in - rolled_out;
    bird.bank = std::clamp(bird.bank + roll, -p.max_bank, p.max_bank);
    return acceleration;
}

} // namespace murmuration::stardisplay
