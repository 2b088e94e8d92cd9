#pragma once

#include "murmuration/core/parameter.hpp"
#include "murmuration/core/vec.hpp"

namespace murmuration::stardisplay {

ParameterTable parameter_table();

/// The section's values in SI units and radians; parameter_table() says what they mean.
struct Parameters {
    explicit Parameters(const Section& section);

    bool heeds_nearest() const { return nearest_avoidance > 0 || huddling > 0; }

    float time_step;
    std::int64_t reaction_steps;
    float cruise_speed;
    float mass;
    float lift_drag_ratio;
    float roll_in;
    float roll_out;
    float max_bank;
    float speed_relaxation;
    float max_perception;
    float neighbours;
    float range_share; // s: how far the range moves towards its aim in one reaction
    float hard_sphere;
    float separation_radius;
    float separation_width; // σ
    float separation;
    bool separation_blind;
    float min_cosine; // a bird is seen where n̂·ex is at least this
    float alignment;
    float cohesion;
    float fixed_centrality;
    float interior_centrality;
    float noise;
    float roost_radius;
    float roost_horizontal;
    float roost_stiffness; // N/m, vertical

    float avoidance_width; // m
    float nearest_avoidance;
    float huddling;
    float speed_spread;
    float height_drift;
    float height_drift_time;
};

} // namespace murmuration::stardisplay
