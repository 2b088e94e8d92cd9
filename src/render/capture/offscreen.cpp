#include "render/capture/offscreen.hpp"

#include "murmuration/core/error.hpp"
#include "render/gl/gl_object.hpp"
#include "render/renderer.hpp"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <array>
#include <fmt/format.h>

namespace murmuration {
namespace {

/// Mesa's display without a screen first; then each device, which is the way to NVIDIA's driver.
std::vector<EGLDisplay> screenless_displays() {
    std::vector<EGLDisplay> displays{
        eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr)};
    const auto list_devices =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    std::array<EGLDeviceEXT, 16> devices{};
    EGLint count = 0;
    if (list_devices != nullptr && list_devices(devices.size(), devices.data(), &count) != 0) {
        for (EGLint i = 0; i < count; ++i) {
            displays.push_back(
                eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices.at(i), nullptr));
        }
    }
    return displays;
}

} // namespace

struct Offscreen::Context {
    Context() {
        for (EGLDisplay candidate : screenless_displays()) {
            display = candidate;
            if (open()) {
                return;
            }
            close();
        }
        throw RunError("drawing without a display needs EGL with OpenGL 3.3, and no driver has "
                       "it (on Debian: apt install libegl-mesa0 libgl1-mesa-dri)");
    }
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
    ~Context() { close(); }

    bool open() {
        if (eglInitialize(display, nullptr, nullptr) == 0 || eglBindAPI(EGL_OPENGL_API) == 0) {
            return false;
        }
        // clang-format off
        const std::array<EGLint, 7> wanted{
            EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3,
            EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
        // clang-format on
        context = eglCreateContext(display, nullptr, nullptr, wanted.data());
        return context != nullptr && eglMakeCurrent(display, nullptr, nullptr, context) != 0;
    }

    void close() {
        if (context != nullptr) {
            eglMakeCurrent(display, nullptr, nullptr, nullptr);
            eglDestroyContext(display, context);
            context = nullptr;
        }
        eglTerminate(display);
    }

    EGLDisplay display = nullptr;
    EGLContext context = nullptr;
};

struct Offscreen::Target {
    GlObject colour = GlObject::renderbuffer();
    GlObject framebuffer = GlObject::framebuffer();
};

Offscreen::Offscreen(int width, int height)
    : width_(width), height_(height), context_(std::make_unique<Context>()) {
    load_opengl(eglGetProcAddress);
    target_ = std::make_unique<Target>();
    glBindRenderbuffer(GL_RENDERBUFFER, target_->colour.name());
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width, height);
    glBindFramebuffer(GL_FRAMEBUFFER, target_->framebuffer.name());
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                              target_->colour.name());
    if (glGetError() != GL_NO_ERROR ||
        glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw RunError(
            fmt::format("the graphics driver cannot make a picture of {}x{}", width, height));
    }
}

Offscreen::~Offscreen() = default;

} // namespace murmuration
