#pragma once

#include "render/capture/image.hpp"

#include <memory>

namespace murmuration {

inline constexpr int max_picture_side = 8192; // pixels

/// An OpenGL context with no display (EGL), current and with a framebuffer bound while it lives.
class Offscreen {
public:
    /// Throws RunError where there is no EGL device with OpenGL 3.3.
    Offscreen(int width, int height);
    Offscreen(const Offscreen&) = delete;
    Offscreen& operator=(const Offscreen&) = delete;
    ~Offscreen();

    Image read() const { return read_pixels(width_, height_); }

private:
    struct Context;
    struct Target;

    int width_;
    int height_;
    std::unique_ptr<Context> context_;
    std::unique_ptr<Target> target_;
};

} // namespace murmuration
