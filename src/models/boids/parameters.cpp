#include "models/boids/parameters.hpp"

#include "core/fields.hpp"
#include "murmuration/core/error.hpp"
#include "search/neighbour_search.hpp"

#include <fmt/core.h>

namespace murmuration::boids {
namespace {

constexpr std::size_t max_obstacles = 100;
constexpr double largest_sphere = 10000; // m; floats still resolve the guard's margin there

std::vector<Parameter> declared_parameters() {
    // clang-format off
    // key, symbol, unit, default, valid range, slider range, group, help
    return {
        basic({"separation", "α", "m²/s²", 15.0, {0, 10000}, {0, 60}, "Flocking",
               "How hard a bird steers away from neighbours within the separation radius."}),
        basic({"alignment", "β", "m/s²", 30.0, {0, 10000}, {0, 100}, "Flocking",
               "How hard a bird steers to fly the way its neighbours do."}),
        basic({"cohesion", "γ", "m/s²", 4.0, {0, 10000}, {0, 20}, "Flocking",
               "How hard a bird steers towards the middle of its neighbours."}),
        basic({"noise", "δ", "m/s²", 7.0, {0, 10000}, {0, 30}, "Flocking",
               "The root mean square of a random push that drifts slowly."}),
        {"noise_time", "τ", "s", 2.0, {0.001, 1000}, {0.1, 10}, "Flocking",
         "How long the random push keeps its direction."},
        basic({"neighbours", "nc", "birds", std::int64_t{7}, {1, max_nearest}, {1, 30}, "Flocking",
               "How many of the nearest birds a bird reacts to."}),
        {"separation_radius", "ε", "m", 3.0, {0.01, 1000}, {0.5, 10}, "Flocking",
         "The distance at which separation has faded to nothing."},
        basic({"speed", "v", "m/s", 10.0, {0.01, 1000}, {2, 30}, "Flight",
               "The constant speed of every bird."}),
        {"max_acceleration", "amax", "m/s²", 30.0, {0, 10000}, {1, 100}, "Flight",
         "The hardest turn that a bird can fly."},
        {"mass", "m", "kg", 0.08, {0.0005, 100}, {0.04, 0.16}, "Flight",
         "A bird's mass. It scales force and angular momentum, and does not change the flight."},
        basic({"sphere_radius", "R", "m", 50.0, {0.5, largest_sphere}, {20, 200},
               "Sphere and obstacles", "The radius of the sphere that holds the birds."}),
        {"wall_avoidance", "μ", "m/s²", 3.0, {0, 10000}, {0, 15}, "Sphere and obstacles",
         "How hard a bird halfway to the wall steers away from it."},
        {"obstacle_avoidance", "κ", "m/s²", 10.0, {0, 10000}, {0, 50}, "Sphere and obstacles",
         "How hard a bird at half the obstacle range steers away from an obstacle."},
        {"obstacle_range", "L", "m", 10.0, {0.01, 10000}, {1, 30}, "Sphere and obstacles",
         "The distance from an obstacle's surface at which a bird starts to avoid it."},
        {.key = "obstacles", .unit = "m", .default_value = Rows{},
         .valid = {-largest_sphere, largest_sphere}, .slider = {-50, 50},
         .group = "Sphere and obstacles",
         .help = "Up to 100 balls, each [x, y, z, radius], that touch neither each other nor the "
                 "wall.",
         .row_width = 4},
        {"time_step", "Δt", "s", 0.02, {0.0001, 2}, {0.005, 0.1}, "Integration",
         "Birds look round and move at every step."},
    };
    // clang-format on
}

std::vector<Sphere> obstacles_of(const Section& section) {
    std::vector<Sphere> obstacles;
    for (const std::vector<double>& row : section.rows("obstacles")) {
        obstacles.push_back({{row[0], row[1], row[2]}, static_cast<float>(row[3])});
    }
    return obstacles;
}

void check_obstacles(const Section& section) {
    const std::vector<Sphere> obstacles = obstacles_of(section);
    if (obstacles.size() > max_obstacles) {
        throw InputError(fmt::format("boids.obstacles lists {} obstacles; the limit is {}",
                                     obstacles.size(), max_obstacles));
    }
    for (std::size_t i = 0; i < obstacles.size(); ++i) {
        const Sphere& ball = obstacles[i];
        if (ball.radius <= 0) {
            throw InputError(
                fmt::format("boids.obstacles: the radius of obstacle {} must be above 0 m, not {}",
                            i + 1, ball.radius));
        }
        if (const float reach = glm::length(ball.centre) + ball.radius;
            reach >= section.real("sphere_radius")) {
            throw InputError(fmt::format("boids.obstacles: obstacle {} reaches {:.4g} m from the "
                                         "centre, and must stay within boids.sphere_radius ({} m)",
                                         i + 1, reach, section.number("sphere_radius")));
        }
        for (std::size_t j = 0; j < i; ++j) {
            if (glm::distance(ball.centre, obstacles[j].centre) <=
                ball.radius + obstacles[j].radius) {
                throw InputError(fmt::format("boids.obstacles: obstacles {} and {} must not touch",
                                             j + 1, i + 1));
            }
        }
    }
}

double alignment_a_step(const Section& section) {
    return section.number("alignment") * section.number("time_step") / section.number("speed");
}

} // namespace

ParameterTable parameter_table() {
    return {"boids",
            "Boids in a sphere",
            declared_parameters(),
            {{"alignment a step", "β Δt/v", "", "Integration",
              "Up to 0.3, the time step hardly matters.", alignment_a_step}},
            check_obstacles};
}

Parameters::Parameters(const Section& section)
    : neighbours(static_cast<std::size_t>(section.integer("neighbours"))),
      speed(section.real("speed")), time_step(section.real("time_step")),
      sphere_radius(section.real("sphere_radius")),
      separation_radius(section.real("separation_radius")),
      obstacle_range(section.real("obstacle_range")), separation(section.real("separation")),
      alignment(section.real("alignment")), cohesion(section.real("cohesion")),
      noise(section.real("noise")), noise_memory(std::exp(-time_step / section.real("noise_time"))),
      wall_avoidance(section.real("wall_avoidance")),
      obstacle_avoidance(section.real("obstacle_avoidance")),
      max_acceleration(section.real("max_acceleration")), obstacles(obstacles_of(section)) {}

} // namespace murmuration::boids
