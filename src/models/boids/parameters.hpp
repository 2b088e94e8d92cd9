#pragma once

#include "murmuration/core/parameter.hpp"
#include "murmuration/core/snapshot.hpp"

namespace murmuration::boids {

/// A read-out: how often the guard has had to put a bird back.
inline constexpr std::string_view guard_uses_readout = "guard_uses";

ParameterTable parameter_table();

struct Parameters {
    explicit Parameters(const Section& section);

    std::size_t neighbours;
    float speed;
    float time_step;
    float sphere_radius;
    float separation_radius;
    float obstacle_range;
    float separation;
    float alignment;
    float cohesion;
    float noise;
    float noise_memory; // k = exp(−Δt/τ)
    float wall_avoidance;
    float obstacle_avoidance;
    float max_acceleration;
    std::vector<Sphere> obstacles;
};

} // namespace murmuration::boids
