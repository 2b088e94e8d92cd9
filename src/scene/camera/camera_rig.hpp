#pragma once

#include "murmuration/sim/settings.hpp"
#include "scene/camera/follower.hpp"
#include "scene/camera/helm.hpp"
#include "scene/camera/lens.hpp"
#include "scene/scene.hpp"

namespace murmuration {

/// Follows the flock in the manner of the scene's options, and glides from one manner to the next.
/// It takes up the options' angles and zoom whenever they change, and is the user's in between.
class CameraRig {
public:
    /// Once a frame, with the seconds since the last.
    void update(const Scene& scene, const Viewport& viewport, double seconds);
    const Lens& lens() const { return lens_; }
    /// False once it has come to rest, so that a paused window can stop drawing.
    bool is_moving() const { return moving_; }

    /// Drags are in pixels.
    void orbit(const Pixel& drag);
    void pan(const Pixel& drag);
    /// In notches of the wheel; positive is closer.
    void zoom(float notches);
    /// Undoes panning and zooming, and keeps the direction.
    void frame();
    /// Goes back to the options' direction too.
    void reset();
    /// While idle, it sways slowly about the options' view.
    void set_idle(bool idle) { helm_.idle = idle; }

    /// Writes the present azimuth, elevation and zoom to the settings.
    void store(Settings& settings) const;

private:
    static constexpr float glide_time = 1.6F; // s, from one camera to another

    void change_mode(const Scene& scene);
    void attend(const Scene& scene);
    Shot shoot(const Scene& scene);
    void start_glide();
    void glide(float seconds);

    Helm helm_;
    Follower follower_;
    std::optional<std::uint64_t> take_;
    std::optional<std::uint32_t> attended_; // the bird on which the shot depends
    CameraMode mode_ = CameraMode::orbit;
    Vec3 watched_{0}; // the place that the spectator stands facing
    Viewport viewport_;
    Shot shot_;
    Shot glide_from_; // its target counts from the flock
    float glided_ = glide_time;
    float glide_azimuth_ = 0;
    Lens lens_;
    bool moving_ = true;
};

} // namespace murmuration
