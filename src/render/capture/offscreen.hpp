#pragma once

#include "render/capture/image.hpp"

#include <memory>

namespace murmuration {

inline constexpr int max_picture_side = 8192; // pixels

/// An OpenGL context that shows nothing, current and with a framebuffer bound while it lives. It is
/// the first that works of: a graphics card through EGL, software through EGL, a hidden window.
class Offscreen {
public:
    /// Throws RunError, saying what is missing, if none does.
    Offscreen(int width, int height);
    Offscreen(const Offscreen&) = delete;
    Offscreen& operator=(const Offscreen&) = delete;
    ~Offscreen();

    Image read() const { return read_pixels(width_, height_); }

private:
    struct Target;

    int width_;
    int height_;
    std::unique_ptr<Target> target_;
};

} // namespace murmuration
