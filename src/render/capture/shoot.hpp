#pragma once

#include "core/function_ref.hpp"
#include "murmuration/sim/simulation.hpp"
#include "render/capture/offscreen.hpp"
#include "render/renderer.hpp"
#include "scene/camera/camera_rig.hpp"

namespace murmuration {

/// Follows a simulation with a camera and no display. What it shows depends on simulated time only.
class Shoot {
public:
    Shoot(Simulation& simulation, int width, int height);

    /// Simulates up to `time` (s) in small parts, and calls `on_progress` after each. The camera
    /// watches the last of it, so that it and the trails are ready.
    void settle(double time, FunctionRef<void()> on_progress);
    /// Moves on to exactly `time`, between two steps if need be.
    void advance_to(double time, FunctionRef<void()> on_progress);
    Image picture();

    const Scene& scene() const { return scene_; }

private:
    void simulate_to(double time, FunctionRef<void()> on_progress);
    void watch(double time, bool rolling);

    Simulation& simulation_;
    Viewport viewport_;
    Offscreen offscreen_;
    Renderer renderer_{Renderer::Pace::careful};
    Scene scene_;
    CameraRig camera_;
    std::optional<std::int64_t> watched_step_;
    double time_; // s
};

} // namespace murmuration
