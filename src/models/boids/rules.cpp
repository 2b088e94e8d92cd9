// Boids in a sphere (after Jindal & Mangal 2018), numbered as in docs/boids.md.
#include "models/boids/rules.hpp"

#include "core/angles.hpp"

namespace murmuration::boids {
namespace {

constexpr float least_distance = 0.1F; // m: keeps separation finite
constexpr float least_gap = 0.5F;      // m: keeps avoidance finite
constexpr float guard_margin = 0.1F;   // m

void put_back(Bird& bird, const Vec3& surface_point, const Vec3& normal) {
    bird.position = surface_point + guard_margin * normal;
    bird.heading -= 2 * std::min(glm::dot(bird.heading, normal), 0.0F) * normal;
}

} // namespace

Steering steering_of(const Parameters& p, const Bird& bird, std::span<const Neighbour> nearest,
                     std::span<const Bird> flock) {
    // 1. Flocking.
    Vec3 headings{0};
    Vec3 offsets{0};
    Vec3 crowding{0};
    for (const Neighbour& other : nearest) {
        const Vec3 offset = flock[other.index].position - bird.position;
        const float distance = std::sqrt(other.distance_squared);
        headings += flock[other.index].heading;
        offsets += offset;
        const float closeness = 1 / std::max(distance, least_distance) - 1 / p.separation_radius;
        crowding += std::max(closeness, 0.0F) * unit(offset);
    }
    Steering steering{.separation = -p.separation * crowding,
                      .alignment = p.alignment * unit(headings),
                      .cohesion = p.cohesion * unit(offsets)};

    // 3. The wall. A bird that nears a surface swerves in full, however directly it flies at it.
    const float radius = glm::length(bird.position);
    steering.wall = p.wall_avoidance * radius / std::max(p.sphere_radius - radius, least_gap) *
                    turn_to(-unit(bird.position), bird.heading);

    // 4. The obstacles.
    for (const Sphere& obstacle : p.obstacles) {
        const Vec3 outwards = bird.position - obstacle.centre;
        const float gap = std::max(glm::length(outwards) - obstacle.radius, least_gap);
        if (gap < p.obstacle_range) {
            steering.obstacles += p.obstacle_avoidance * (p.obstacle_range / gap - 1) *
                                  turn_to(unit(outwards), bird.heading);
        }
    }
    return steering;
}

// 2. Noise with a memory.
Vec3 drifted_noise(const Parameters& p, const Vec3& noise, Random& random) {
    return p.noise_memory * noise +
           std::sqrt((1 - square(p.noise_memory)) / 3) * random.normal_vector();
}

void fly(const Parameters& p, Bird& bird, const Vec3& acceleration) {
    // 5. The turn.
    const Vec3 sideways = part_across(acceleration, bird.heading);
    const float angle = std::min(glm::length(sideways), p.max_acceleration) * p.time_step / p.speed;
    bird.heading =
        unit(std::cos(angle) * bird.heading + std::sin(angle) * unit(sideways), bird.heading);

    // 6. The move.
    bird.position += p.speed * p.time_step * bird.heading;
}

// 7. The guard.
bool guard(const Parameters& p, Bird& bird) {
    bool used = false;
    for (const Sphere& obstacle : p.obstacles) {
        const Vec3 outwards = bird.position - obstacle.centre;
        if (length_squared(outwards) < square(obstacle.radius + guard_margin)) {
            const Vec3 normal = unit(outwards, up);
            put_back(bird, obstacle.centre + obstacle.radius * normal, normal);
            used = true;
        }
    }
    if (length_squared(bird.position) > square(p.sphere_radius - guard_margin)) {
        const Vec3 normal = -unit(bird.position);
        put_back(bird, -p.sphere_radius * normal, normal);
        used = true;
    }
    return used;
}

} // namespace murmuration::boids
