#pragma once

// What Flock2 has in common with its control, the Reynolds model.

#include "core/angles.hpp"
#include "core/fields.hpp"
#include "models/model.hpp"

namespace murmuration::flock2 {

struct CommonParameters : Fields {
    using Fields::Fields;

    static constexpr std::string_view min_speed_key = "min_speed";
    static constexpr std::string_view max_speed_key = "max_speed";
    static constexpr std::string_view roost_radius_key = "roost_radius";

    // clang-format off
    std::size_t neighbour_count = whole(basic({"neighbour_count", "K", "birds", std::int64_t{7},
        {1, max_nearest}, {1, 30}, "Perception",
        "How many of the nearest visible birds a bird reacts to."}));
    float view_radius = real({"view_radius", "R", "m", 6.0, {0.01, 1000}, {1, 20}, "Perception",
        "Birds farther away than this are not seen."});
    double field_of_view = number(basic({"field_of_view", "fov", "°", 290.0, {0, 360}, {30, 360},
        "Perception",
        "The full width of the cone that a bird sees; the rest, behind it, is blind."}));
    double exact_mass = number({"mass", "m", "kg", 0.08, {0.0005, 100}, {0.04, 0.16}, "Flight",
        "A bird's mass."});
    float mass = static_cast<float>(exact_mass);
    float wing_area = real({"wing_area", "A", "m²", 0.0224, {0.0001, 10}, {0.01, 0.05}, "Flight",
        "The area of both wings."});
    float lift_coefficient = real({"lift_coefficient", "CL", "", 0.5714, {0, 100}, {0.2, 1.5},
        "Flight", "Lift is this times the dynamic pressure and the wing area."});
    float drag_coefficient = real({"drag_coefficient", "CD", "", 0.1731, {0, 100}, {0.05, 0.5},
        "Flight", "Drag is this times the dynamic pressure and the wing area."});
    float air_density = real({"air_density", "ρ", "kg/m³", 1.225, {0, 1000}, {0.6, 2}, "Flight",
        "Lift and drag grow in proportion to it."});
    float gravity = real({"gravity", "g", "m/s²", 9.8, {0, 1000}, {0, 20}, "Flight",
        "The acceleration of free fall."});
    double exact_min_speed = number({min_speed_key, "smin", "m/s", 5.0, {0.01, 2000}, {1, 15},
        "Flight", "No bird flies slower than this."});
    float min_speed = static_cast<float>(exact_min_speed);
    double exact_max_speed = number({max_speed_key, "smax", "m/s", 18.0, {0.01, 2000}, {10, 40},
        "Flight", "No bird flies faster than this."});
    float max_speed = static_cast<float>(exact_max_speed);
    float roost_radius = real(basic({roost_radius_key, "Rr", "m", 150.0, {0, 100000}, {20, 400},
        "Roost", "Birds beyond this distance from the roost's axis turn back."}));
    float roost_ramp = real({"roost_ramp", "W", "m", 20.0, {0.01, 10000}, {1, 100}, "Roost",
        "The distance beyond the roost's edge over which the wish to return grows to full."});
    float height_scale = real({"height_scale", "H", "m", 50.0, {0.01, 10000}, {5, 200}, "Roost",
        "The distance from the preferred height at which the wish to return to it is full."});
    double exact_time_step = number({"time_step", "dt", "s", 0.005, {0.00001, 1},
        {0.0025, 1 / 60.0}, "Integration",
        "Birds look round and move at every step. Compare power budgets only at 0.005 s."});
    float time_step = static_cast<float>(exact_time_step);
    // clang-format on

    float half_view = to_radians(field_of_view / 2);
    float lift_factor = air_density * wing_area * lift_coefficient / 2; // kg/m
    float drag_factor = air_density * wing_area * drag_coefficient / 2; // kg/m

    NearestQuery query(ConstVectors facing) const;

    /// Scaled to a speed that the bird can fly at.
    Vec3 flyable(const Vec3& velocity, const Vec3& fallback_direction) const {
        return std::clamp(glm::length(velocity), min_speed, max_speed) *
               unit(velocity, fallback_direction);
    }
};

/// Moves a model's own rows ahead of the common ones, and gives min_speed the model's default.
std::vector<Parameter> own_rows_first(std::vector<Parameter> rows, double min_speed);
void check_speeds(const Section& section);

ModelTraits common_traits(const CommonParameters& p);
/// Level and on a random heading, within a ball about the origin.
BirdState bird_in_ball(const ModelTraits& traits, std::size_t count, Random& random);

/// What the roost asks of a bird.
struct RoostCall {
    float turn;   // rad: ramp · wrap(home − yaw)
    float height; // h, −1 to 1
};

inline RoostCall roost_call(const CommonParameters& p, const Vec3& position, float yaw) {
    const float beyond = std::sqrt(square(position.x) + square(position.y)) - p.roost_radius;
    const float ramp = std::min(beyond / p.roost_ramp, 1.0F);
    return {ramp > 0 ? ramp * wrap_angle(yaw_of(-position) - yaw) : 0,
            std::clamp(position.z / p.height_scale, -1.0F, 1.0F)};
}

/// What a step's power budget follows from.
struct Effort {
    float airspeed = 0; // m/s, at the start of the step
    float along = 0;    // N: the residual force's part along the path
    float across = 0;   // N: the size of the rest
};

inline Effort effort_of(float airspeed, const Vec3& residual, const Vec3& path) {
    return {airspeed, glm::dot(residual, path), glm::length(part_across(residual, path))};
}

struct PowerBudget { // W
    float lift;
    float drag;
    float accel;
    float turn;
};

PowerBudget power_budget(const CommonParameters& p, const Effort& effort);

/// The columns behind the read-outs.
class Logbook {
public:
    explicit Logbook(Flock& flock);

    void note_visible(std::size_t bird, std::size_t count) const {
        visible_[bird] = static_cast<float>(count);
    }
    void note(std::size_t bird, const Effort& effort) const {
        effort_.set(bird, {effort.airspeed, effort.along, effort.across});
    }

    /// Airspeed, along and across, as x, y and z.
    Vectors efforts() const { return effort_; }

    /// How many birds each one saw, as far as they were counted.
    static const float* visible(const Flock& flock);
    static const float* airspeed(const Flock& flock);
    /// The power budget and the number of neighbours.
    static void publish_to(Snapshot& snapshot, const CommonParameters& p, const Flock& flock);

private:
    float* visible_;
    Vectors effort_;
};

} // namespace murmuration::flock2
