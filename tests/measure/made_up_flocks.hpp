#pragma once

#include "core/random.hpp"
#include "murmuration/measure/metrics.hpp"

namespace murmuration::testing {

inline Snapshot birds_at(std::vector<Vec3> position, const Vec3& velocity = {10, 0, 0}) {
    Snapshot snapshot;
    snapshot.velocity.assign(position.size(), velocity);
    snapshot.position = std::move(position);
    return snapshot;
}

/// A lattice about the origin.
inline std::vector<Vec3> block_of(int along_x, int along_y, int along_z,
                                  const Vec3& gap = Vec3{1}) {
    std::vector<Vec3> points;
    const Vec3 middle = Vec3(along_x - 1, along_y - 1, along_z - 1) / 2.0F;
    for (int i = 0; i < along_x * along_y * along_z; ++i) {
        const Vec3 place(i % along_x, i / along_x % along_y, i / (along_x * along_y));
        points.push_back((place - middle) * gap);
    }
    return points;
}

/// An ellipsoid in which every per-bird figure varies.
inline Snapshot lively_flock(std::uint32_t count, std::uint64_t seed) {
    Snapshot snapshot{.time_step = 0.01, .mass = 0.08};
    for (std::uint32_t i = 0; i < count; ++i) {
        Random random(RandomKey(seed, 0, Purpose::start), i);
        const Vec3 point =
            std::cbrt(static_cast<float>(count)) * random.in_unit_ball() * Vec3{1.5, 1, 0.5};
        snapshot.position.push_back(point + Vec3{0, 0, 0.2F * point.y});
        snapshot.velocity.push_back(Vec3{10, 3 + 0.2F * point.x, 1} +
                                    0.3F * random.normal_vector());
        snapshot.acceleration.push_back(Vec3{0, 2, 0} + random.normal_vector());
        snapshot.bank.push_back(0.3F * random.normal());
    }
    return snapshot;
}

/// Throws where the metric has no value.
inline double figure(const Snapshot& snapshot, const std::string& key, Scope scope = Scope::all) {
    return measure(snapshot, {.scope = scope, .columns = {key}, .threads = 1})[key].value();
}

} // namespace murmuration::testing
