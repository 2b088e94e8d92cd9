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

    /// The caller's way to bring the simulation to the step nearest to a time (s).
    using RunTo = FunctionRef<void(double)>;

    /// Goes to `time`. The camera watches the last of it, so that it and the trails are ready.
    void settle(double time, RunTo run_to);
    /// Moves on to exactly `time`, between two steps if need be.
    void advance_to(double time, RunTo run_to);
    Image picture();

    const Scene& scene() const { return scene_; }
    const std::string& device() const { return renderer_.device(); }

private:
    void simulate_to(double time, RunTo run_to);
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
