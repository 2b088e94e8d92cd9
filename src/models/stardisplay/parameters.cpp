#include "models/stardisplay/parameters.hpp"

#include "murmuration/core/vec.hpp"

#include <algorithm>

namespace murmuration::stardisplay {

Parameters::Parameters(const Section& section) {
    time_step = section.real("time_step");
    reaction_steps = std::max<std::int64_t>(
        1, std::llround(section.number("reaction_time") / section.number("time_step")));
    cruise_speed = section.real("cruise_speed");
    mass = section.real("mass");
    lift_drag_ratio = section.real("lift_drag_ratio");
    roll_in = section.real("roll_in");
    roll_out = section.real("roll_out");
    max_bank = to_radians(section.number("max_bank"));
    speed_relaxation = section.real("speed_relaxation");
    max_perception = section.real("max_perception");
    neighbours = section.real("neighbours");
    range_share = section.real("range_adaptation") * section.real("reaction_time");
    hard_sphere = section.real("hard_sphere");
    separation_radius = section.real("separation_radius");
    separation_width = (separation_radius - 2 * hard_sphere) / std::sqrt(std::log(100.0F));
    separation = section.real("separation");
    separation_blind = section.flag("separation_blind");
    // With no blind cone, rounding must not hide a bird that is dead astern.
    const float blind_angle = to_radians(section.number("blind_angle"));
    min_cosine = blind_angle > 0 ? -std::cos(blind_angle) : -2;
    alignment = section.real("alignment");
    cohesion = section.real("cohesion");
    fixed_centrality = section.real("fixed_centrality");
    interior_centrality = section.real("interior_centrality");
    noise = section.real("noise");
    roost_radius = section.real("roost_radius");
    roost_horizontal = section.real("roost_horizontal");
    roost_stiffness = section.real("roost_vertical") / section.real("roost_depth");

    avoidance_width = section.real("avoidance_reach") * separation_width;
    nearest_avoidance = section.real("nearest_avoidance");
    huddling = section.real("huddling");
    speed_spread = section.real("speed_spread");
    height_drift = section.real("height_drift");
    height_drift_time = section.real("height_drift_time");
}

} // namespace murmuration::stardisplay
