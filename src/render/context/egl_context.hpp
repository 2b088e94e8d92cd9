#pragma once

#include "render/context/gl_context.hpp"

#include <functional>
#include <memory>
#include <vector>

namespace murmuration {

/// Throws RunError if it cannot.
using ContextOpener = std::function<std::unique_ptr<GlContext>()>;

/// The ways to draw with no display, graphics cards first. Throws RunError without EGL.
std::vector<ContextOpener> egl_openers();

} // namespace murmuration
