#pragma once

#include "core/fields.hpp"
#include "search/neighbour_search.hpp"
#include "search/plane_view.hpp"

namespace murmuration::projection {

struct Parameters : Fields {
    using Fields::Fields;

    static constexpr std::string_view projection_weight_key = "projection.projection_weight";
    static constexpr std::string_view alignment_weight_key = "projection.alignment_weight";
    static constexpr std::string_view repulsion_weight_key = "projection.repulsion_weight";
    static constexpr std::string_view dimensions_key = "projection.dimensions";

    // clang-format off
    double exact_projection_weight = number(basic({projection_weight_key, "φp", "", 0.03, {0, 1},
        {0, 1}, "Weights",
        "How much a bird steers towards the edges of the dark shapes that it sees. With the "
        "alignment weight it adds up to at most 1; the rest is noise."}));
    float projection_weight = static_cast<float>(exact_projection_weight);
    double exact_alignment_weight = number(basic({alignment_weight_key, "φa", "", 0.8, {0, 1},
        {0, 1}, "Weights", "How much a bird flies the way its visible neighbours do."}));
    float alignment_weight = static_cast<float>(exact_alignment_weight);
    float repulsion_weight = real(basic({repulsion_weight_key, "φs", "", 0.1, {0, 100}, {0, 0.5},
        "Weights",
        "How much a bird steers away from neighbours that come close. 0 as published."}));
    float repulsion_range = real({"repulsion_range", "rs", "m", 1.0, {0.001, 1000}, {0.2, 4},
        "Weights", "The distance at which repulsion has faded to nothing."});
    bool flat = 2 == whole(basic({dimensions_key, "D", "", std::int64_t{3}, {2, 3}, {2, 3},
        "Perception", "With 2, the flock lies in a level plane."}));
    std::size_t neighbours = whole(basic({"neighbours", "σ", "birds", std::int64_t{4},
        {0, max_nearest}, {0, 20}, "Perception",
        "How many of the nearest birds in plain sight a bird aligns with."}));
    double blind_cone = number(basic({"blind_cone", "B", "°", 0.0, {0, 360}, {0, 270}, "Perception",
        "The full width of the cone behind a bird in which it sees nothing."}));
    std::size_t planes_in_space = whole({"view_planes", "M", "", std::int64_t{8}, {1, 1024},
        {1, 32}, "Perception",
        "In 3D, the number of planes in which the view is sampled. The cost grows with it."});
    double exact_body_size = number({"body_size", "b", "m", 0.4, {0.001, 100}, {0.1, 1}, "Body",
        "A body's diameter, and the distance that a bird flies in one step."});
    float body_size = static_cast<float>(exact_body_size);
    float body_aspect = real({"body_aspect", "λ", "", 1.0, {1, 100}, {1, 10}, "Body",
        "A body's length over its width, at the same volume."});
    double exact_speed = number({"speed", "v", "m/s", 10.0, {0.01, 1000}, {2, 30}, "Body",
        "The constant speed of every bird. With the body size, it sets the time step."});
    float speed = static_cast<float>(exact_speed);
    float homing_rate = real({"homing_rate", "ω", "rad/s", 0.375, {0, 100}, {0, 2}, "Roost",
        "How fast the whole flock turns back to the roost. 0 as published."});
    float homing_radius = real({"homing_radius", "Rh", "m", 24.0, {0.01, 100000}, {5, 150}, "Roost",
        "The flock turns back when its middle is farther than this from the roost."});
    // clang-format on

    std::size_t view_planes = flat ? 1 : planes_in_space;
    BodyShape shape{body_size, body_aspect, flat ? 2 : 3};
    double exact_time_step = exact_body_size / exact_speed;
    float time_step = static_cast<float>(exact_time_step);
    double unspent_weight = 1 - exact_projection_weight - exact_alignment_weight;
    float noise_weight = static_cast<float>(std::max(unspent_weight, 0.0));
    float blind_half_angle = to_radians(blind_cone / 2);
    /// With the heading, of a direction that is not blind. With no blind cone, rounding must not
    /// hide what is dead astern.
    float min_cosine = blind_half_angle > 0 ? -std::cos(blind_half_angle) : -2;
    float homing_angle = homing_rate * time_step; // rad a step
};

ParameterTable parameter_table();

} // namespace murmuration::projection
