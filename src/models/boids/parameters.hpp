#pragma once

#include "core/fields.hpp"
#include "murmuration/core/snapshot.hpp"
#include "search/neighbour_search.hpp"

namespace murmuration::boids {

/// A read-out: how often the guard has had to put a bird back.
inline constexpr std::string_view guard_uses_readout = "guard_uses";
inline constexpr double largest_sphere = 10000; // m; floats still resolve the guard's margin there

std::vector<Sphere> spheres_of(const Rows& rows);

struct Parameters : Fields {
    using Fields::Fields;

    static constexpr std::string_view noise_key = "boids.noise";
    static constexpr std::string_view sphere_radius_key = "boids.sphere_radius";
    static constexpr std::string_view obstacles_key = "boids.obstacles";

    // clang-format off
    float separation = real(basic({"separation", "α", "m²/s²", 15.0, {0, 10000}, {0, 60},
        "Flocking", "How hard a bird steers away from neighbours within the separation radius."}));
    double exact_alignment = number(basic({"alignment", "β", "m/s²", 30.0, {0, 10000}, {0, 100},
        "Flocking", "How hard a bird steers to fly the way its neighbours do."}));
    float alignment = static_cast<float>(exact_alignment);
    float cohesion = real(basic({"cohesion", "γ", "m/s²", 4.0, {0, 10000}, {0, 20}, "Flocking",
        "How hard a bird steers towards the middle of its neighbours."}));
    float noise = real(basic({noise_key, "δ", "m/s²", 7.0, {0, 10000}, {0, 30}, "Flocking",
        "The root mean square of a random push that drifts slowly."}));
    float noise_time = real({"noise_time", "τ", "s", 2.0, {0.001, 1000}, {0.1, 10}, "Flocking",
        "How long the random push keeps its direction."});
    std::size_t neighbours = whole(basic({"neighbours", "nc", "birds", std::int64_t{7},
        {1, max_nearest}, {1, 30}, "Flocking", "How many of the nearest birds a bird reacts to."}));
    float separation_radius = real({"separation_radius", "ε", "m", 3.0, {0.01, 1000}, {0.5, 10},
        "Flocking", "The distance at which separation has faded to nothing."});
    double exact_speed = number(basic({"speed", "v", "m/s", 10.0, {0.01, 1000}, {2, 30}, "Flight",
        "The constant speed of every bird."}));
    float speed = static_cast<float>(exact_speed);
    float max_acceleration = real({"max_acceleration", "amax", "m/s²", 30.0, {0, 10000}, {1, 100},
        "Flight", "The hardest turn that a bird can fly."});
    double mass = number({"mass", "m", "kg", 0.08, {0.0005, 100}, {0.04, 0.16}, "Flight",
        "A bird's mass. It scales force and angular momentum, and does not change the flight."});
    double exact_sphere_radius = number(basic({sphere_radius_key, "R", "m", 50.0,
        {0.5, largest_sphere}, {20, 200}, "Sphere and obstacles",
        "The radius of the sphere that holds the birds."}));
    float sphere_radius = static_cast<float>(exact_sphere_radius);
    float wall_avoidance = real({"wall_avoidance", "μ", "m/s²", 3.0, {0, 10000}, {0, 15},
        "Sphere and obstacles", "How hard a bird halfway to the wall steers away from it."});
    float obstacle_avoidance = real({"obstacle_avoidance", "κ", "m/s²", 10.0, {0, 10000}, {0, 50},
        "Sphere and obstacles",
        "How hard a bird at half the obstacle range steers away from an obstacle."});
    float obstacle_range = real({"obstacle_range", "L", "m", 10.0, {0.01, 10000}, {1, 30},
        "Sphere and obstacles",
        "The distance from an obstacle's surface at which a bird starts to avoid it."});
    std::vector<Sphere> obstacles = spheres_of(rows({.key = obstacles_key, .unit = "m",
        .default_value = Rows{}, .valid = {-largest_sphere, largest_sphere}, .slider = {-50, 50},
        .group = "Sphere and obstacles",
        .help = "Up to 100 balls, each [x, y, z, radius], that touch neither each other nor the "
        "wall.", .row_width = 4}));
    double exact_time_step = number({"time_step", "Δt", "s", 0.02, {0.0001, 2}, {0.005, 0.1},
        "Integration", "Birds look round and move at every step."});
    float time_step = static_cast<float>(exact_time_step);
    // clang-format on

    float noise_memory = std::exp(-time_step / noise_time); // k
};

ParameterTable parameter_table();

} // namespace murmuration::boids
