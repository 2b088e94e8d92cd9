#include "models/flock2/parameters.hpp"

#include "core/fields.hpp"

namespace murmuration::flock2 {
namespace {

std::vector<Parameter> own_parameters() {
    // clang-format off
    // key, symbol, unit, default, valid range, slider range, group, help
    return {
        basic({"avoidance_gain", "kav", "", 0.02, {0, 100}, {0, 0.1}, "Social urges",
               "How much a bird wishes to turn away from the nearest bird that it sees."}),
        basic({"alignment_gain", "kal", "", 0.6, {0, 100}, {0, 1.5}, "Social urges",
               "How much a bird wishes to fly the way its neighbours do."}),
        basic({"cohesion_gain", "kco", "", 0.004, {0, 100}, {0, 0.05}, "Social urges",
               "How much a bird wishes to turn towards the middle of its neighbours."}),
        basic({"boundary_gain", "kb", "", 0.1, {0, 100}, {0, 0.5}, "Social urges",
               "How much a bird on the periphery wishes to turn towards the middle of all birds."}),
        basic({"boundary_count", "B", "birds", std::int64_t{20}, {0, 2000}, {0, 60}, "Social urges",
               "A bird that sees fewer birds than this is on the periphery. 0 turns the rule off."}),
        {"goal_time", "τg", "s", 0.005, {0.00001, 100}, {0.002, 0.05}, "Steering",
         "The time in which an urge moves the direction that a bird aims for by its full size."},
        basic({"turn_time", "τt", "s", 0.04, {0.0001, 100}, {0.005, 0.25}, "Steering",
               "The time constant with which a bird turns to the direction that it aims for."}),
        {"level_time", "τl", "s", 0.1, {0.0001, 100}, {0.02, 1}, "Steering",
         "The time constant with which the pitch that a bird aims for returns to level."},
        {"max_yaw_lead", "emax", "°", 57.3, {0, 180}, {5, 180}, "Steering",
         "How far to either side of its heading a bird can aim."},
        {"min_pitch", "θmin", "°", -40.0, {-90, 0}, {-90, 0}, "Steering",
         "The steepest dive that a bird aims for."},
        {"max_pitch", "θmax", "°", 20.0, {0, 90}, {0, 90}, "Steering",
         "The steepest climb that a bird aims for."},
        {"bank_ratio", "kφ", "", 0.5, {0, 100}, {0, 2}, "Steering",
         "The bank that a bird aims for, over the angle that it has yet to turn."},
        {"roost_gain", "kr", "", 0.003, {0, 100}, {0, 0.02}, "Roost",
         "How much a bird outside the roost wishes to turn home."},
        {"height_gain", "kh", "", 0.003, {0, 100}, {0, 0.02}, "Roost",
         "How much a bird wishes to return to the preferred height."},
        {"thrust", "T", "N", 0.2373, {0, 100}, {0.05, 0.8}, "Flight",
         "A constant push along the body. With the drag, it sets the cruise speed."},
        {"dynamic_stability", "ks", "", 0.7, {0, 1}, {0, 1}, "Flight",
         "The share of its angle to the airflow that the body loses in 5 ms."},
    };
    // clang-format on
}

double speed_of_balance(const Section& section) {
    const Parameters p(section);
    return p.drag_factor > 0
               ? std::clamp(std::sqrt(p.thrust / p.drag_factor), p.min_speed, p.max_speed)
               : p.max_speed;
}

double lift_at_balance(const Section& section) {
    return Parameters(section).lift_factor * std::pow(speed_of_balance(section), 2);
}

} // namespace

ParameterTable parameter_table() {
    return {"flock2",
            "Flock2",
            with_common_parameters(own_parameters(), 5),
            {{"cruise speed", "s0", "m/s", "Flight",
              "The speed of level flight, at which the drag equals the thrust.", speed_of_balance},
             {"cruise lift", "L0", "N", "Flight",
              "The lift at that speed. Level flight needs the weight, m g.", lift_at_balance}},
            check_speeds};
}

Parameters::Parameters(const Section& section)
    : CommonParameters(section), avoidance_gain(section.real("avoidance_gain")),
      alignment_gain(section.real("alignment_gain")), cohesion_gain(section.real("cohesion_gain")),
      boundary_gain(section.real("boundary_gain")),
      boundary_count(static_cast<std::size_t>(section.integer("boundary_count"))),
      roost_gain(section.real("roost_gain")), height_gain(section.real("height_gain")),
      goal_time(section.real("goal_time")), goal_share(time_step / goal_time),
      level_decay(std::exp(-time_step / section.real("level_time"))),
      turn_share(-std::expm1(-time_step / section.real("turn_time"))),
      airflow_share(1 - std::pow(1 - section.real("dynamic_stability"), time_step / 0.005F)),
      max_yaw_lead(to_radians(section.number("max_yaw_lead"))),
      min_pitch(to_radians(section.number("min_pitch"))),
      max_pitch(to_radians(section.number("max_pitch"))), bank_ratio(section.real("bank_ratio")),
      thrust(section.real("thrust")) {}

} // namespace murmuration::flock2
