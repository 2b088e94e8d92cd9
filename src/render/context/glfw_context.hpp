#pragma once

#include "render/context/gl_context.hpp"

#include <string>

struct GLFWwindow;

namespace murmuration {

/// GLFW and its one window.
class GlfwContext final : public GlContext {
public:
    /// Throws RunError where there is no display. Window hints go between this and open().
    GlfwContext();
    ~GlfwContext() override;

    /// Throws RunError without OpenGL 3.3.
    void open(int width, int height);
    /// For drawing offscreen where there is no EGL.
    void open_hidden();

    GLFWwindow* window() const { return window_; }

private:
    GLFWwindow* window_ = nullptr;
};

/// What to do when no context can be had.
std::string driver_advice();

} // namespace murmuration
