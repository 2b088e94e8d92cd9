#pragma once

// What Flock2 has in common with its control, the Reynolds model.

#include "core/angles.hpp"
#include "models/model.hpp"

namespace murmuration::flock2 {

struct CommonParameters {
    explicit CommonParameters(const Section& section);

    float time_step;
    std::size_t neighbour_count;
    float view_radius;
    float half_view; // rad
    float mass;
    float gravity;
    float lift_factor; // ½ ρ A CL, kg/m
    float drag_factor; // ½ ρ A CD, kg/m
    float min_speed;
    float max_speed;
    float roost_radius;
    float roost_ramp;
    float height_scale;

    NearestQuery query(ConstVectors facing) const;

    /// Scaled to a speed that the bird can fly at.
    Vec3 flyable(const Vec3& velocity, const Vec3& fallback_direction) const {
        return std::clamp(glm::length(velocity), min_speed, max_speed) *
               unit(velocity, fallback_direction);
    }
};

/// A model's own parameters, followed by the common ones.
std::vector<Parameter> with_common_parameters(std::vector<Parameter> own, double min_speed);
void check_speeds(const Section& section);

ModelTraits common_traits(const Section& section);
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
