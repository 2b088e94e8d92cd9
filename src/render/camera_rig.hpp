#pragma once

#include "render/lens.hpp"
#include "render/scene.hpp"

#include <memory>

namespace murmuration {

/// Follows the flock in the manner of the scene's options, and glides from one manner to the next.
/// It takes up the options' angles and zoom whenever they change, and is the user's in between.
class CameraRig {
public:
    CameraRig();
    CameraRig(const CameraRig&) = delete;
    CameraRig& operator=(const CameraRig&) = delete;
    ~CameraRig();

    /// Once a frame, with the seconds since the last.
    void update(const Scene& scene, const Viewport& viewport, double seconds);
    const Lens& lens() const;
    /// False once it has come to rest, so that a paused window can stop drawing.
    bool is_moving() const;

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
    void set_idle(bool idle);

    /// Writes the present azimuth, elevation and zoom to a `[view]` section.
    void store(Section& view) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace murmuration
