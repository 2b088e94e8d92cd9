#include "render/capture/offscreen.hpp"

#include "murmuration/core/error.hpp"
#include "render/context/egl_context.hpp"
#include "render/context/glfw_context.hpp"
#include "render/gl/gl_limits.hpp"
#include "render/gl/gl_object.hpp"
#include "render/renderer.hpp"

#include <fmt/format.h>

namespace murmuration {

struct Offscreen::Target {
    Target(std::unique_ptr<GlContext> opened, int width, int height) : context(std::move(opened)) {
        const int side =
            std::min(gl_limit(GL_MAX_RENDERBUFFER_SIZE), gl_limit(GL_MAX_VIEWPORT_DIMS));
        if (std::max(width, height) > side) {
            throw RunError(fmt::format("{} draws at most {} pixels a side, not {}x{}",
                                       gl_device_name(), side, width, height));
        }
        glBindRenderbuffer(GL_RENDERBUFFER, colour.name());
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width, height);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer.name());
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                                  colour.name());
        if (glGetError() != GL_NO_ERROR ||
            glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
            throw RunError(fmt::format("{} has no room for a picture of {}x{}", gl_device_name(),
                                       width, height));
        }
    }

    std::unique_ptr<GlContext> context;
    GlObject colour = GlObject::renderbuffer();
    GlObject framebuffer = GlObject::framebuffer();
};

Offscreen::Offscreen(int width, int height) : width_(width), height_(height) {
    std::string no_egl;
    std::string no_window;
    std::string no_picture;
    const auto attempt = [&](const ContextOpener& open, std::string& no_context) {
        bool opened = false;
        try {
            std::unique_ptr<GlContext> context = open();
            opened = true;
            target_ = std::make_unique<Target>(std::move(context), width, height);
        } catch (const RunError& error) {
            (opened ? no_picture : no_context) = error.what();
        }
        return target_ != nullptr;
    };
    try {
        for (const ContextOpener& open : egl_openers()) {
            if (attempt(open, no_egl)) {
                return;
            }
        }
    } catch (const RunError& error) {
        no_egl = error.what();
    }
    const auto hidden_window = [] {
        auto context = std::make_unique<GlfwContext>();
        context->open_hidden();
        return context;
    };
    if (!attempt(hidden_window, no_window)) {
        throw RunError(!no_picture.empty()
                           ? no_picture
                           : fmt::format("cannot start OpenGL 3.3, which drawing needs. {}\n"
                                         "  Through EGL: {}\n  Through a hidden window: {}",
                                         driver_advice(), no_egl, no_window));
    }
}

Offscreen::~Offscreen() = default;

} // namespace murmuration
