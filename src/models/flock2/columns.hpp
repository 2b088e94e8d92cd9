#pragma once

#include "models/flock2/rules.hpp"

namespace murmuration::flock2 {

/// The columns that a step works on, for a Flock or a const Flock.
template <class Float> struct Columns {
    template <class AnyFlock>
    Columns(AnyFlock& flock, const Surroundings& surroundings)
        : position(flock.position()), velocity(flock.velocity()),
          forward(flock.vectors("model.forward")), body_up(flock.vectors("model.up")),
          bank(flock.bank()), goal_yaw(flock.column("model.goal_yaw")),
          goal_pitch(flock.column("model.goal_pitch")), wind(surroundings.wind) {}

    bool is_windy() const { return wind.x != nullptr; }
    /// In a wind a bird does not look the way it drifts.
    ConstVectors facing() const { return is_windy() ? forward : velocity; }

    Bird bird(std::size_t i) const {
        return {position[i], is_windy() ? velocity[i] - wind[i] : velocity[i],
                forward[i],  body_up[i],
                bank[i],     {goal_yaw[i], goal_pitch[i]}};
    }

    void store(std::size_t i, const Bird& bird, float elapsed) const {
        position.set(i, is_windy() ? bird.position + elapsed * wind[i] : bird.position);
        velocity.set(i, is_windy() ? bird.velocity + wind[i] : bird.velocity);
        forward.set(i, bird.forward);
        body_up.set(i, bird.up);
        bank[i] = bird.bank;
        goal_yaw[i] = bird.goal.x;
        goal_pitch[i] = bird.goal.y;
    }

    Sight sight(std::size_t i, std::span<const Neighbour> nearest, std::size_t visible,
                const Vec3& centroid) const {
        const Vec3 eye = position[i];
        Sight seen{.visible = visible, .to_centroid = centroid - eye};
        if (!nearest.empty()) {
            seen.to_nearest = position[nearest.front().index] - eye;
        }
        for (const Neighbour& other : nearest) {
            seen.to_neighbours += position[other.index] - eye;
            seen.their_velocity += velocity[other.index];
        }
        if (is_windy()) {
            seen.their_velocity -= static_cast<float>(nearest.size()) * wind[i];
        }
        return seen;
    }

    VectorsOf<Float> position;
    VectorsOf<Float> velocity;
    VectorsOf<Float> forward;
    VectorsOf<Float> body_up;
    Float* bank;
    Float* goal_yaw;
    Float* goal_pitch;
    ConstVectors wind;
};

/// What every bird saw, from its look round to its move. The columns are padded.
struct Sights {
    const float* visible;
    Vectors to_nearest;
    Vectors to_neighbours;
    Vectors their_velocity;
    Vec3 centroid;
};

/// urges_of(), urge_towards() and fly() for all birds, one to a vector lane.
void fly_in_vectors(const Parameters& p, Flock& flock, const Sights& sights,
                    const StepContext& context);

} // namespace murmuration::flock2
