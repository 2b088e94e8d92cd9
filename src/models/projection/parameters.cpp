#include "models/projection/parameters.hpp"

#include "core/fields.hpp"
#include "murmuration/core/error.hpp"
#include "search/neighbour_search.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace murmuration::projection {
namespace {

std::vector<Parameter> declared_parameters() {
    // clang-format off
    // key, symbol, unit, default, valid range, slider range, group, help
    return {
        basic({"projection_weight", "φp", "", 0.03, {0, 1}, {0, 1}, "Weights",
               "How much a bird steers towards the edges of the dark shapes that it sees. With "
               "the alignment weight it adds up to at most 1; the rest is noise."}),
        basic({"alignment_weight", "φa", "", 0.8, {0, 1}, {0, 1}, "Weights",
               "How much a bird flies the way its visible neighbours do."}),
        basic({"repulsion_weight", "φs", "", 0.1, {0, 100}, {0, 0.5}, "Weights",
               "How much a bird steers away from neighbours that come close. 0 as published."}),
        {"repulsion_range", "rs", "m", 1.0, {0.001, 1000}, {0.2, 4}, "Weights",
         "The distance at which repulsion has faded to nothing."},
        basic({"dimensions", "D", "", std::int64_t{3}, {2, 3}, {2, 3}, "Perception",
               "With 2, the flock lies in a level plane."}),
        basic({"neighbours", "σ", "birds", std::int64_t{4}, {0, max_nearest}, {0, 20}, "Perception",
               "How many of the nearest birds in plain sight a bird aligns with."}),
        basic({"blind_cone", "B", "°", 0.0, {0, 360}, {0, 270}, "Perception",
               "The full width of the cone behind a bird in which it sees nothing."}),
        {"view_planes", "M", "", std::int64_t{8}, {1, 1024}, {1, 32}, "Perception",
         "In 3D, the number of planes in which the view is sampled. The cost grows with it."},
        {"body_size", "b", "m", 0.4, {0.001, 100}, {0.1, 1}, "Body",
         "A body's diameter, and the distance that a bird flies in one step."},
        {"body_aspect", "λ", "", 1.0, {1, 100}, {1, 10}, "Body",
         "A body's length over its width, at the same volume."},
        {"speed", "v", "m/s", 10.0, {0.01, 1000}, {2, 30}, "Body",
         "The constant speed of every bird. With the body size, it sets the time step."},
        {"homing_rate", "ω", "rad/s", 0.375, {0, 100}, {0, 2}, "Roost",
         "How fast the whole flock turns back to the roost. 0 as published."},
        {"homing_radius", "Rh", "m", 24.0, {0.01, 100000}, {5, 150}, "Roost",
         "The flock turns back when its middle is farther than this from the roost."},
    };
    // clang-format on
}

double unspent_weight(const Section& section) {
    return 1 - section.number("projection_weight") - section.number("alignment_weight");
}

double weight_of_noise(const Section& section) {
    return std::max(unspent_weight(section), 0.0);
}

double step_time(const Section& section) {
    return section.number("body_size") / section.number("speed");
}

void check_weights(const Section& section) {
    constexpr double rounding = 1e-7; // a slider's values have single precision
    if (unspent_weight(section) < -rounding) {
        throw InputError(fmt::format("projection.projection_weight ({}) and "
                                     "projection.alignment_weight ({}) must add up to at most 1",
                                     section.number("projection_weight"),
                                     section.number("alignment_weight")));
    }
}

} // namespace

ParameterTable parameter_table() {
    return {"projection",
            "Hybrid projection",
            declared_parameters(),
            {{"noise weight", "φn", "", "Weights", "What the other two leave: 1 - φp - φa.",
              weight_of_noise},
             {"time step", "Δt", "s", "Body", "The time to fly one body size: b/v.", step_time}},
            check_weights};
}

Parameters::Parameters(const Section& section)
    : flat(section.integer("dimensions") == 2),
      neighbours(static_cast<std::size_t>(section.integer("neighbours"))),
      view_planes(flat ? 1 : static_cast<std::size_t>(section.integer("view_planes"))),
      body_size(section.real("body_size")),
      shape(body_size, section.real("body_aspect"), flat ? 2 : 3), speed(section.real("speed")),
      time_step(static_cast<float>(step_time(section))),
      projection_weight(section.real("projection_weight")),
      alignment_weight(section.real("alignment_weight")),
      noise_weight(static_cast<float>(weight_of_noise(section))),
      repulsion_weight(section.real("repulsion_weight")),
      repulsion_range(section.real("repulsion_range")),
      blind_half_angle(to_radians(section.number("blind_cone") / 2)),
      // With no blind cone, rounding must not hide what is dead astern.
      min_cosine(blind_half_angle > 0 ? -std::cos(blind_half_angle) : -2),
      homing_angle(section.real("homing_rate") * time_step),
      homing_radius(section.real("homing_radius")) {}

} // namespace murmuration::projection
