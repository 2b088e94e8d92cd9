#pragma once

#include "murmuration/sim/simulation.hpp"

#include <initializer_list>
#include <numeric>

namespace murmuration::testing {

using Changes = std::initializer_list<SetParameter>;

inline Settings settings_of(std::int64_t birds, Changes changes = {}) {
    Settings settings;
    settings.set("birds", birds);
    for (const SetParameter& change : changes) {
        settings.set(change.key, change.value);
    }
    return settings;
}

inline Snapshot frame_of(std::vector<Vec3> position, std::vector<Vec3> velocity) {
    Snapshot frame{.position = std::move(position), .velocity = std::move(velocity)};
    frame.id.resize(frame.size());
    std::iota(frame.id.begin(), frame.id.end(), 0);
    return frame;
}

inline Snapshot flown(const Settings& settings, std::int64_t steps, int threads = 1) {
    Simulation simulation(settings, threads);
    simulation.advance(steps);
    return simulation.snapshot();
}

inline bool same_birds(const Snapshot& a, const Snapshot& b) {
    return a.id == b.id && a.position == b.position && a.velocity == b.velocity &&
           a.bank == b.bank && a.acceleration == b.acceleration && a.readouts == b.readouts;
}

inline bool all_finite(const Snapshot& snapshot) {
    float sum = 0;
    for (std::size_t i = 0; i < snapshot.size(); ++i) {
        sum += length_squared(snapshot.position[i]) + length_squared(snapshot.velocity[i]);
        sum += snapshot.bank.empty() ? 0 : snapshot.bank[i];
        for (const auto& [name, values] : snapshot.readouts) {
            sum += values[i];
        }
    }
    return std::isfinite(sum);
}

inline Vec3 mean_of(const std::vector<Vec3>& vectors) {
    return std::accumulate(vectors.begin(), vectors.end(), Vec3{0}) /
           static_cast<float>(vectors.size());
}

inline bool close_to(const Vec3& a, const Vec3& b, float tolerance = 1e-5F) {
    return glm::length(a - b) <= tolerance;
}

} // namespace murmuration::testing
