#pragma once

#include "models/flock2/common.hpp"

namespace murmuration::flock2 {

/// In SI units and radians, with the constants of one step worked out.
struct Parameters : CommonParameters {
    using CommonParameters::CommonParameters;

    // clang-format off
    float avoidance_gain = real(basic({"avoidance_gain", "kav", "", 0.02, {0, 100}, {0, 0.1},
        "Social urges",
        "How much a bird wishes to turn away from the nearest bird that it sees."}));
    float alignment_gain = real(basic({"alignment_gain", "kal", "", 0.6, {0, 100}, {0, 1.5},
        "Social urges", "How much a bird wishes to fly the way its neighbours do."}));
    float cohesion_gain = real(basic({"cohesion_gain", "kco", "", 0.004, {0, 100}, {0, 0.05},
        "Social urges", "How much a bird wishes to turn towards the middle of its neighbours."}));
    float boundary_gain = real(basic({"boundary_gain", "kb", "", 0.1, {0, 100}, {0, 0.5},
        "Social urges",
        "How much a bird on the periphery wishes to turn towards the middle of all birds."}));
    std::size_t boundary_count = whole(basic({"boundary_count", "B", "birds", std::int64_t{20},
        {0, 2000}, {0, 60}, "Social urges",
        "A bird that sees fewer birds than this is on the periphery. 0 turns the rule off."}));
    float goal_time = real({"goal_time", "τg", "s", 0.005, {0.00001, 100}, {0.002, 0.05},
        "Steering",
        "The time in which an urge moves the direction that a bird aims for by its full size."});
    float turn_time = real(basic({"turn_time", "τt", "s", 0.04, {0.0001, 100}, {0.005, 0.25},
        "Steering",
        "The time constant with which a bird turns to the direction that it aims for."}));
    float level_time = real({"level_time", "τl", "s", 0.1, {0.0001, 100}, {0.02, 1}, "Steering",
        "The time constant with which the pitch that a bird aims for returns to level."});
    float max_yaw_lead = to_radians(number({"max_yaw_lead", "emax", "°", 57.3, {0, 180}, {5, 180},
        "Steering", "How far to either side of its heading a bird can aim."}));
    float min_pitch = to_radians(number({"min_pitch", "θmin", "°", -40.0, {-90, 0}, {-90, 0},
        "Steering", "The steepest dive that a bird aims for."}));
    float max_pitch = to_radians(number({"max_pitch", "θmax", "°", 20.0, {0, 90}, {0, 90},
        "Steering", "The steepest climb that a bird aims for."}));
    float bank_ratio = real({"bank_ratio", "kφ", "", 0.5, {0, 100}, {0, 2}, "Steering",
        "The bank that a bird aims for, over the angle that it has yet to turn."});
    float roost_gain = real({"roost_gain", "kr", "", 0.003, {0, 100}, {0, 0.02}, "Roost",
        "How much a bird outside the roost wishes to turn home."});
    float height_gain = real({"height_gain", "kh", "", 0.003, {0, 100}, {0, 0.02}, "Roost",
        "How much a bird wishes to return to the preferred height."});
    float thrust = real({"thrust", "T", "N", 0.2373, {0, 100}, {0.05, 0.8}, "Flight",
        "A constant push along the body. With the drag, it sets the cruise speed."});
    float dynamic_stability = real({"dynamic_stability", "ks", "", 0.7, {0, 1}, {0, 1}, "Flight",
        "The share of its angle to the airflow that the body loses in 5 ms."});
    // clang-format on

    float goal_share = time_step / goal_time;
    float level_decay = std::exp(-time_step / level_time);
    float turn_share = -std::expm1(-time_step / turn_time);                        // a
    float airflow_share = 1 - std::pow(1 - dynamic_stability, time_step / 0.005F); // κ
};

ParameterTable parameter_table();

} // namespace murmuration::flock2
