#include "models/flock2/common.hpp"

#include "murmuration/core/error.hpp"

#include <fmt/format.h>

namespace murmuration::flock2 {
namespace {

constexpr std::string_view visible_column = "model.visible";
constexpr std::string_view effort_column = "model.effort";

} // namespace

std::vector<Parameter> own_rows_first(std::vector<Parameter> rows, double min_speed) {
    std::ranges::find(rows, CommonParameters::min_speed_key, &Parameter::key)->default_value =
        min_speed;
    std::rotate(rows.begin(), rows.begin() + std::ssize(rows_of<CommonParameters>()), rows.end());
    return rows;
}

void check_speeds(const Section& section) {
    if (const CommonParameters p(section); p.exact_min_speed > p.exact_max_speed) {
        throw InputError(
            fmt::format("{} ({} m/s) must not exceed {} ({} m/s)",
                        section.full_key(CommonParameters::min_speed_key), p.exact_min_speed,
                        section.full_key(CommonParameters::max_speed_key), p.exact_max_speed));
    }
}

NearestQuery CommonParameters::query(ConstVectors facing) const {
    return {.count = neighbour_count,
            .radius = view_radius,
            .min_cosine = std::cos(half_view),
            .facing = facing};
}

ModelTraits common_traits(const CommonParameters& p) {
    constexpr float start_speed = 10;      // m/s
    constexpr float start_density = 0.04F; // birds/m³
    return {.time_step = p.exact_time_step,
            .mass = p.exact_mass,
            .cruise_speed = std::clamp(start_speed, p.min_speed, p.max_speed),
            .spacing = std::cbrt(1 / start_density),
            .scenery = {.roost_radius = p.roost_radius}};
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
