#pragma once

#include "core/random.hpp"
#include "scene/camera/camera_rig.hpp"

#include "support/catch.hpp"

namespace murmuration {

inline constexpr Viewport test_viewport{640, 360};
inline constexpr Vec3 test_velocity{10, 0, 0};

/// Adds a flat, round flock that flies along +x.
inline void add_flock(Snapshot& snapshot, int birds, const Vec3& centre, float radius = 20) {
    snapshot.model = "stardisplay";
    for (int i = 0; i < birds; ++i) {
        const auto id = static_cast<std::uint32_t>(snapshot.size());
        Random random({1, 0, Purpose::start}, id);
        snapshot.id.push_back(id);
        snapshot.position.push_back(centre + radius * random.in_unit_ball() * Vec3{1, 1, 0.2F});
        snapshot.velocity.push_back(test_velocity);
        snapshot.bank.push_back(0);
    }
}

inline Snapshot flock_of(int birds, const Vec3& centre = Vec3{0}, float radius = 20) {
    Snapshot snapshot;
    add_flock(snapshot, birds, centre, radius);
    return snapshot;
}

inline Snapshot flown(Snapshot snapshot, double seconds) {
    snapshot.time += seconds;
    for (std::size_t i = 0; i < snapshot.size(); ++i) {
        snapshot.position[i] += static_cast<float>(seconds) * snapshot.velocity[i];
    }
    return snapshot;
}

/// A scene and its camera, driven as a window drives them.
struct Stage {
    void show(const Snapshot& snapshot, double seconds = 0) {
        scene.configure(options);
        scene.push(std::make_shared<Snapshot>(snapshot));
        camera.update(scene, viewport, seconds);
    }

    /// Frames go by while the simulation is paused.
    void wait(double seconds) {
        scene.configure(options);
        for (int frame = 0; frame < 50; ++frame) {
            camera.update(scene, viewport, seconds / 50);
        }
    }

    /// The share of the first `count` birds that are in the free part of the picture.
    double share_in_view(std::size_t count) const {
        double seen = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const std::optional<Pixel> pixel = lens().project(scene.snapshot().position[i]);
            const Pixel off = pixel.value_or(Pixel{-1e9F}) - viewport.free_centre();
            const Pixel half = viewport.free_size() / 2.0F;
            seen += std::abs(off.x) < half.x && std::abs(off.y) < half.y ? 1 : 0;
        }
        return seen / static_cast<double>(count);
    }

    Pixel pixel_of(const Vec3& point) const { return lens().project(point).value_or(Pixel{-1e9F}); }
    const Lens& lens() const { return camera.lens(); }

    ViewSettings options;
    Viewport viewport = test_viewport;
    Scene scene;
    CameraRig camera;
};

} // namespace murmuration
