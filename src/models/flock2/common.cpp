#include "models/flock2/common.hpp"

#include "core/fields.hpp"
#include "murmuration/core/error.hpp"

#include <fmt/core.h>

namespace murmuration::flock2 {
namespace {

constexpr std::string_view visible_column = "model.visible";
constexpr std::string_view effort_column = "model.effort";

float wing_factor(const Section& section, std::string_view coefficient) {
    return section.real("air_density") * section.real("wing_area") * section.real(coefficient) / 2;
}

} // namespace

std::vector<Parameter> with_common_parameters(std::vector<Parameter> own, double min_speed) {
    // clang-format off
    // key, symbol, unit, default, valid range, slider range, group, help
    own.insert(own.end(), {
        basic({"neighbour_count", "K", "birds", std::int64_t{7}, {1, max_nearest}, {1, 30},
               "Perception", "How many of the nearest visible birds a bird reacts to."}),
        {"view_radius", "R", "m", 6.0, {0.01, 1000}, {1, 20}, "Perception",
         "Birds farther away than this are not seen."},
        basic({"field_of_view", "fov", "°", 290.0, {0, 360}, {30, 360}, "Perception",
               "The full width of the cone that a bird sees; the rest, behind it, is blind."}),
        {"mass", "m", "kg", 0.08, {0.0005, 100}, {0.04, 0.16}, "Flight", "A bird's mass."},
        {"wing_area", "A", "m²", 0.0224, {0.0001, 10}, {0.01, 0.05}, "Flight",
         "The area of both wings."},
        {"lift_coefficient", "CL", "", 0.5714, {0, 100}, {0.2, 1.5}, "Flight",
         "Lift is this times the dynamic pressure and the wing area."},
        {"drag_coefficient", "CD", "", 0.1731, {0, 100}, {0.05, 0.5}, "Flight",
         "Drag is this times the dynamic pressure and the wing area."},
        {"air_density", "ρ", "kg/m³", 1.225, {0, 1000}, {0.6, 2}, "Flight",
         "Lift and drag grow in proportion to it."},
        {"gravity", "g", "m/s²", 9.8, {0, 1000}, {0, 20}, "Flight",
         "The acceleration of free fall."},
        {"min_speed", "smin", "m/s", min_speed, {0.01, 2000}, {1, 15}, "Flight",
         "No bird flies slower than this."},
        {"max_speed", "smax", "m/s", 18.0, {0.01, 2000}, {10, 40}, "Flight",
         "No bird flies faster than this."},
        basic({"roost_radius", "Rr", "m", 150.0, {0, 100000}, {20, 400}, "Roost",
               "Birds beyond this distance from the roost's axis turn back."}),
        {"roost_ramp", "W", "m", 20.0, {0.01, 10000}, {1, 100}, "Roost",
         "The distance beyond the roost's edge over which the wish to return grows to full."},
        {"height_scale", "H", "m", 50.0, {0.01, 10000}, {5, 200}, "Roost",
         "The distance from the preferred height at which the wish to return to it is full."},
        {"time_step", "dt", "s", 0.005, {0.00001, 1}, {0.0025, 1 / 60.0}, "Integration",
         "Birds look round and move at every step. Compare power budgets only at 0.005 s."},
    });
    // clang-format on
    return own;
}

void check_speeds(const Section& section) {
    if (section.number("min_speed") > section.number("max_speed")) {
        throw InputError(fmt::format("{} ({} m/s) must not exceed {} ({} m/s)",
                                     section.full_key("min_speed"), section.number("min_speed"),
                                     section.full_key("max_speed"), section.number("max_speed")));
    }
}

CommonParameters::CommonParameters(const Section& section)
    : time_step(section.real("time_step")),
      neighbour_count(static_cast<std::size_t>(section.integer("neighbour_count"))),
      view_radius(section.real("view_radius")),
      half_view(to_radians(section.number("field_of_view") / 2)), mass(section.real("mass")),
      gravity(section.real("gravity")), lift_factor(wing_factor(section, "lift_coefficient")),
      drag_factor(wing_factor(section, "drag_coefficient")), min_speed(section.real("min_speed")),
      max_speed(section.real("max_speed")), roost_radius(section.real("roost_radius")),
      roost_ramp(section.real("roost_ramp")), height_scale(section.real("height_scale")) {}

NearestQuery CommonParameters::query(ConstVectors facing) const {
    return {.count = neighbour_count,
            .radius = view_radius,
            .min_cosine = std::cos(half_view),
            .facing = facing};
}

ModelTraits common_traits(const Section& section) {
    constexpr float start_speed = 10;      // m/s
    constexpr float start_density = 0.04F; // birds/m³
    return {.time_step = section.number("time_step"),
            .mass = section.number("mass"),
            .cruise_speed =
                std::clamp(start_speed, section.real("min_speed"), section.real("max_speed")),
            .spacing = std::cbrt(1 / start_density),
            .scenery = {.roost_radius = section.real("roost_radius")}};
}

BirdState bird_in_ball(const ModelTraits& traits, std::size_t count, Random& random) {
    return {cloud_radius(traits, count) * random.in_unit_ball(),
            traits.cruise_speed * random.level_unit_vector()};
}

PowerBudget power_budget(const CommonParameters& p, const Effort& effort) {
    const float speed_cubed = square(effort.airspeed) * effort.airspeed;
    const float kick = std::hypot(effort.along, effort.across) * p.time_step / p.mass;
    return {p.lift_factor * speed_cubed, p.drag_factor * speed_cubed, kick * effort.along,
            kick * effort.across};
}

Logbook::Logbook(Flock& flock)
    : visible_(flock.column(visible_column)), effort_(flock.vectors(effort_column)) {}

const float* Logbook::visible(const Flock& flock) {
    return flock.column(visible_column);
}

const float* Logbook::airspeed(const Flock& flock) {
    return flock.vectors(effort_column).x;
}

void Logbook::publish_to(Snapshot& snapshot, const CommonParameters& p, const Flock& flock) {
    const float* seen = visible(flock);
    publish(flock, snapshot, readout::neighbours, [&](std::size_t i) {
        return std::min(seen[i], static_cast<float>(p.neighbour_count));
    });
    const ConstVectors effort = flock.vectors(effort_column);
    const auto publish_power = [&](std::string_view name, float PowerBudget::*part) {
        publish(flock, snapshot, name, [&](std::size_t i) {
            return power_budget(p, {effort.x[i], effort.y[i], effort.z[i]}).*part;
        });
    };
    publish_power(readout::power_lift, &PowerBudget::lift);
    publish_power(readout::power_drag, &PowerBudget::drag);
    if (snapshot.step > 0) {
        publish_power(readout::power_accel, &PowerBudget::accel);
        publish_power(readout::power_turn, &PowerBudget::turn);
    }
}

} // namespace murmuration::flock2
