#pragma once

// Where GLFW's versions and systems differ. Versions are told apart at run time, since a program
// built with 3.3 may be started with a newer library.

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

namespace murmuration {

/// The unit of glfwGetMonitorWorkarea.
#ifdef __APPLE__
inline constexpr bool work_area_is_in_pixels = false;
#else
inline constexpr bool work_area_is_in_pixels = true;
#endif

/// The name by which a Wayland desktop finds the .desktop file. GLFW 3.3 cannot set one.
inline void hint_app_id(const char* id) {
    constexpr int wayland_app_id = 0x00026001;
    int major = 0;
    int minor = 0;
    glfwGetVersion(&major, &minor, nullptr);
    if (major > 3 || minor >= 4) {
        glfwWindowHintString(wayland_app_id, id);
    }
}

/// GLFW 3.3 has no glfwGetPlatform; but in every version, only Wayland hides a window's place.
inline bool is_on_wayland(GLFWwindow* window) {
    glfwGetError(nullptr);
    glfwGetWindowPos(window, nullptr, nullptr);
    return glfwGetError(nullptr) != GLFW_NO_ERROR;
}

} // namespace murmuration
