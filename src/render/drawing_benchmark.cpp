#include "render/drawing_benchmark.hpp"

#include "core/stopwatch.hpp"
#include "platform/process.hpp"
#include "render/offscreen.hpp"
#include "render/renderer.hpp"
#include "scene/camera_rig.hpp"

#include <algorithm>
#include <glad/gl.h>

namespace murmuration {

DrawingTimes time_drawing(const Snapshot& snapshot, int width, int height, int frames,
                          const ViewOptions& options) {
    constexpr double frame_time = 1.0 / 30;
    constexpr int warm_up = 3; // frames in which the driver compiles its shaders
    const Offscreen offscreen(width, height);
    Renderer renderer;
    ViewOptions limited = options;
    if (limited.draw_limit == 0 && renderer.is_software()) {
        limited.draw_limit = software_draw_limit;
    }
    Scene scene;
    scene.configure(limited);
    CameraRig camera;

    DrawingTimes times{renderer.device()};
    const double weight = 1.0 / std::max(frames, 1);
    for (int frame = -warm_up; frame < frames; ++frame) {
        const auto moved = std::make_shared<Snapshot>(snapshot);
        const double flown = (frame + warm_up) * frame_time;
        moved->time += flown;
        for (std::size_t i = 0; i < moved->velocity.size(); ++i) {
            moved->position[i] += static_cast<float>(flown) * moved->velocity[i];
        }
        const Stopwatch clock;
        const double cpu_start = processor_seconds();
        scene.push(moved);
        camera.update(scene, {width, height}, frame_time);
        const DrawReport report = renderer.draw(scene, camera.lens());
        glFinish();
        if (frame >= 0) {
            times.milliseconds += weight * 1000 * clock.seconds();
            times.cpu_milliseconds += weight * 1000 * (processor_seconds() - cpu_start);
            times.bytes_uploaded += weight * static_cast<double>(report.bytes_uploaded);
            times.draw_calls += weight * report.draw_calls;
            times.birds_drawn = report.birds;
        }
    }
    return times;
}

} // namespace murmuration
