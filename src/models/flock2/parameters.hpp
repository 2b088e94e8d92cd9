#pragma once

#include "models/flock2/common.hpp"

namespace murmuration::flock2 {

ParameterTable parameter_table();

/// In SI units and radians, with the constants of one step worked out.
struct Parameters : CommonParameters {
    explicit Parameters(const Section& section);

    float avoidance_gain;
    float alignment_gain;
    float cohesion_gain;
    float boundary_gain;
    std::size_t boundary_count;
    float roost_gain;
    float height_gain;
    float goal_time;
    float goal_share;    // dt/τg
    float level_decay;   // exp(−dt/τl)
    float turn_share;    // a = 1 − exp(−dt/τt)
    float airflow_share; // κ = 1 − (1 − ks)^(dt/5 ms)
    float max_yaw_lead;
    float min_pitch;
    float max_pitch;
    float bank_ratio;
    float thrust;
};

} // namespace murmuration::flock2
