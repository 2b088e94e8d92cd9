#include "core/fields.hpp"
#include "models/stardisplay/parameters.hpp"
#include "murmuration/core/error.hpp"

#include <fmt/core.h>

namespace murmuration::stardisplay {
namespace {

std::vector<Parameter> declared_parameters() {
    // clang-format off
    // key, symbol, unit, default, valid range, slider range, group, help
    return {
        basic({"separation", "ws", "N", 1.0, {0, 100}, {0, 5}, "Social forces",
               "How hard a bird steers away from neighbours that come close."}),
        basic({"alignment", "wa", "N", 0.5, {0, 100}, {0, 2}, "Social forces",
               "How hard a bird steers to fly the way its neighbours do."}),
        basic({"cohesion", "wc", "N", 1.0, {0, 100}, {0, 4}, "Social forces",
               "How hard a bird steers towards the neighbours it sees. It acts most at the "
               "border."}),
        basic({"noise", "wξ", "N", 0.01, {0, 100}, {0, 1}, "Social forces",
               "A push in a random direction, drawn anew at each reaction."}),
        {"separation_radius", "rsep", "m", 4.0, {0.001, 1000}, {1, 10}, "Social forces",
         "The distance at which separation has fallen to 1%. It sets the spacing, and must exceed "
         "twice hard_sphere."},
        {"hard_sphere", "rh", "m", 0.2, {0, 100}, {0, 0.45}, "Social forces",
         "A bird's radius. Two birds touch at twice this, where separation is full and cohesion "
         "stops; 0 switches it off."},
        {"neighbours", "nc", "", 6.5, {0.01, 100}, {1, 50}, "Perception",
         "The number of neighbours that a bird tries to keep within its range."},
        {"max_perception", "Rmax", "m", 100.0, {0.01, 10000}, {5, 200}, "Perception",
         "The greatest range at which a bird notices another."},
        {"range_adaptation", "s/Δu", "1/s", 0.1, {0, 100}, {0, 0.5}, "Perception",
         "How quickly the range follows the number of neighbours."},
        {"blind_angle", "", "°", 45.0, {0, 180}, {0, 120}, "Perception",
         "Half-angle of the cone behind a bird in which cohesion ignores others."},
        {"reaction_time", "Δu", "s", 0.05, {1e-05, 100}, {0.005, 0.2}, "Perception",
         "Steering is renewed this often, to the nearest whole number of steps."},
        {"cruise_speed", "v0", "m/s", 10.0, {0.01, 1000}, {4, 25}, "Flight",
         "The speed at which lift equals weight and thrust equals drag."},
        {"mass", "m", "kg", 0.08, {0.0001, 100}, {0.03, 0.5}, "Flight",
         "A bird's mass. The same forces turn a heavier bird more slowly."},
        {"lift_drag_ratio", "CL/CD", "", 3.3, {0.01, 1000}, {1, 15}, "Flight", "Lift over drag."},
        or_infinite({"speed_relaxation", "τ", "s", 1.0, {0.001, 1000}, {0.1, 10}, "Flight",
                     "The time in which a bird returns to its cruise speed; inf switches speed "
                     "control off."}),
        {"roll_in", "wβin", "1/(N s)", 10.0, {0, 1000}, {0, 30}, "Flight",
         "How quickly a sideways force rolls a bird into the turn; 0 switches banking off."},
        {"roll_out", "wβout", "1/s", 1.0, {0, 1000}, {0, 5}, "Flight",
         "How quickly a bird rolls back to level wings."},
        {"max_bank", "", "°", 70.0, {0, 90}, {0, 90}, "Flight",
         "The steepest bank. Near 90° parts of a large flock dive far."},
        {"roost_radius", "RRoost", "m", 150.0, {0, 1000000}, {20, 1000}, "Roost",
         "Beyond this distance from the roost's axis, birds turn back."},
        {"roost_horizontal", "wRoostH", "N/m", 0.01, {0, 10}, {0, 0.05}, "Roost",
         "The turning force for each metre outside the roost."},
        {"roost_vertical", "wRoostV", "N", 0.2, {0, 100}, {0, 1}, "Roost",
         "The pull to the preferred height, at roost_depth from it."},
        {"roost_depth", "", "m", 20.0, {0.01, 10000}, {5, 100}, "Roost",
         "The distance from the preferred height at which the pull is roost_vertical."},
        {"time_step", "Δt", "s", 0.005, {1e-05, 1}, {0.001, 0.02}, "Method",
         "The fixed step of the integration."},
        {"interior_centrality", "Cc", "", 0.35, {0, 1}, {0, 1}, "Method",
         "Birds with a lower centrality count as interior. Only the measurements use it."},
        {"separation_blind", "", "", false, {}, {}, "Experiments",
         "Separation ignores the rear cone too."},
        {"fixed_centrality", "", "", 0.0, {0, 100}, {0, 1}, "Experiments",
         "Above 0, it replaces every bird's centrality in the cohesion force."},
        {"nearest_avoidance", "", "N", 0.0, {0, 100}, {0, 3}, "Beyond the papers",
         "A second separation, from the nearest neighbour alone; 0 switches it off."},
        {"avoidance_reach", "", "", 1.0, {0.01, 100}, {0.1, 2}, "Beyond the papers",
         "The width over which nearest_avoidance fades, as a share of σ."},
        {"huddling", "", "N", 0.0, {0, 100}, {0, 3}, "Beyond the papers",
         "Exposed birds close up to their nearest neighbour, with this force times the square of "
         "the centrality."},
        {"speed_spread", "", "", 0.0, {0, 0.99}, {0, 0.5}, "Beyond the papers",
         "Birds differ in the speed that they steer for, evenly by up to this share either way."},
        {"height_drift", "", "m", 0.0, {0, 1000}, {0, 40}, "Beyond the papers",
         "The preferred height swings up and down by at most this much."},
        {"height_drift_time", "", "s", 30.0, {0.1, 10000}, {5, 120}, "Beyond the papers",
         "The middle period of that swing."},
    };
    // clang-format on
}

double cruise_lift(const Section& section) {
    return section.number("mass") * gravity;
}

double cruise_drag(const Section& section) {
    return cruise_lift(section) / section.number("lift_drag_ratio");
}

double separation_width(const Section& section) {
    return Parameters(section).separation_width;
}

void check(const Section& section) {
    const float touching = 2 * section.real("hard_sphere");
    if (section.real("separation_radius") <= touching) {
        throw InputError(fmt::format(
            "stardisplay.separation_radius ({} m) must exceed twice stardisplay.hard_sphere ({} m)",
            section.number("separation_radius"), section.number("hard_sphere")));
    }
    if (section.number("max_perception") < section.number("hard_sphere")) {
        throw InputError(fmt::format(
            "stardisplay.max_perception ({} m) must be at least stardisplay.hard_sphere ({} m)",
            section.number("max_perception"), section.number("hard_sphere")));
    }
}

} // namespace

ParameterTable parameter_table() {
    return {
        "stardisplay",
        "StarDisplay",
        declared_parameters(),
        {{"cruise lift", "L0", "N", "Flight", "Lift at the cruise speed: the weight m g.",
          cruise_lift},
         {"cruise drag", "D0", "N", "Flight", "Drag at the cruise speed: L0/(CL/CD).", cruise_drag},
         {"thrust", "T0", "N", "Flight", "Constant, and equal to the drag at the cruise speed.",
          cruise_drag},
         {"separation width", "σ", "m", "Social forces",
          "The width of the Gaussian by which separation fades: (rsep - 2 rh)/sqrt(ln 100).",
          separation_width}},
        check};
}

} // namespace murmuration::stardisplay
