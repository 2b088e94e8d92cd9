#pragma once

#include <algorithm>
#include <array>
#include <glad/gl.h>

namespace murmuration {

/// OpenGL 3.3 promises only 65,536 texels in a buffer texture and 1,024 pixels a side.
inline int gl_limit(GLenum name) {
    std::array<GLint, 2> values{}; // the viewport's limit is a pair
    glGetIntegerv(name, values.data());
    return name == GL_MAX_VIEWPORT_DIMS ? std::min(values[0], values[1]) : values[0];
}

} // namespace murmuration
