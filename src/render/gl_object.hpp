#pragma once

#include <cstdint>
#include <glad/gl.h>

namespace murmuration {

/// Owns one OpenGL name.
class GlObject {
public:
    enum class Kind : std::uint8_t {
        buffer,
        texture,
        vertex_array,
        framebuffer,
        renderbuffer,
        program,
        vertex_shader,
        fragment_shader
    };

    explicit GlObject(Kind kind);
    GlObject(const GlObject&) = delete;
    GlObject& operator=(const GlObject&) = delete;
    ~GlObject();

    GLuint name() const { return name_; }

private:
    Kind kind_;
    GLuint name_ = 0;
};

} // namespace murmuration
