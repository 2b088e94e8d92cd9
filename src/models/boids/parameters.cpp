#include "models/boids/parameters.hpp"

#include "murmuration/core/error.hpp"

#include <fmt/format.h>

namespace murmuration::boids {
namespace {

constexpr std::size_t max_obstacles = 100;

void check_obstacles(const Section& section) {
    const Parameters p(section);
    const std::vector<Sphere>& obstacles = p.obstacles;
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
        if (const float reach = glm::length(ball.centre) + ball.radius; reach >= p.sphere_radius) {
            throw InputError(fmt::format("boids.obstacles: obstacle {} reaches {:.4g} m from the "
                                         "centre, and must stay within boids.sphere_radius ({} m)",
                                         i + 1, reach, p.exact_sphere_radius));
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
    const Parameters p(section);
    return p.exact_alignment * p.exact_time_step / p.exact_speed;
}

} // namespace

std::vector<Sphere> spheres_of(const Rows& rows) {
    std::vector<Sphere> spheres;
    for (const std::vector<double>& row : rows) {
        spheres.push_back({{row[0], row[1], row[2]}, static_cast<float>(row[3])});
    }
    return spheres;
}

ParameterTable parameter_table() {
    return {"boids",
            "Boids in a sphere",
            rows_of<Parameters>(),
            {{"alignment a step", "β Δt/v", "", "Integration",
              "Up to 0.3, the time step hardly matters.", alignment_a_step}},
            check_obstacles};
}

} // namespace murmuration::boids
