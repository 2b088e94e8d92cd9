#pragma once

namespace murmuration {

/// An OpenGL 3.3 context, current and loaded while it lives.
class GlContext {
public:
    GlContext() = default;
    GlContext(const GlContext&) = delete;
    GlContext& operator=(const GlContext&) = delete;
    virtual ~GlContext() = default;
};

} // namespace murmuration
