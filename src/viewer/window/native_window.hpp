#pragma once

#include "render/context/glfw_context.hpp"
#include "viewer/window/input_queue.hpp"

#include <array>
#include <string>

namespace murmuration {

/// A GLFW window whose OpenGL 3.3 context is current while it lives.
class NativeWindow {
public:
    /// Throws RunError, pointing to `run`, where there is no display or no such OpenGL.
    explicit NativeWindow(bool full_screen);
    NativeWindow(const NativeWindow&) = delete;
    NativeWindow& operator=(const NativeWindow&) = delete;
    ~NativeWindow();

    GLFWwindow* handle() const { return context_.window(); }
    /// Takes in events, waiting up to `seconds` for the first.
    void wait(double seconds) const;
    void swap() const;
    /// Returns whether swap() then waits for the display.
    bool set_vsync(bool wanted) const;
    void set_title(const std::string& title);
    void toggle_full_screen();

    std::array<int, 2> framebuffer_size() const;
    float display_scale() const;
    double refresh_rate() const;
    bool is_full_screen() const;
    bool is_minimised() const;
    bool is_closing() const;

    InputQueue input;
    std::vector<std::string> dropped; // paths; the reader clears it
    bool damaged = true;              // it was resized or uncovered; likewise

private:
    void listen();

    GlfwContext context_;
    std::array<int, 4> windowed_{}; // x, y, width and height to return to
    std::string title_;
};

} // namespace murmuration
