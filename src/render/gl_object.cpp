#include "render/gl_object.hpp"

namespace murmuration {

GlObject::GlObject(Kind kind) : kind_(kind) {
    switch (kind) {
    case Kind::buffer:
        glGenBuffers(1, &name_);
        break;
    case Kind::texture:
        glGenTextures(1, &name_);
        break;
    case Kind::vertex_array:
        glGenVertexArrays(1, &name_);
        break;
    case Kind::framebuffer:
        glGenFramebuffers(1, &name_);
        break;
    case Kind::renderbuffer:
        glGenRenderbuffers(1, &name_);
        break;
    case Kind::program:
        name_ = glCreateProgram();
        break;
    case Kind::vertex_shader:
    case Kind::fragment_shader:
        name_ = glCreateShader(kind == Kind::vertex_shader ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
        break;
    }
}

GlObject::~GlObject() {
    switch (kind_) {
    case Kind::buffer:
        glDeleteBuffers(1, &name_);
        break;
    case Kind::texture:
        glDeleteTextures(1, &name_);
        break;
    case Kind::vertex_array:
        glDeleteVertexArrays(1, &name_);
        break;
    case Kind::framebuffer:
        glDeleteFramebuffers(1, &name_);
        break;
    case Kind::renderbuffer:
        glDeleteRenderbuffers(1, &name_);
        break;
    case Kind::program:
        glDeleteProgram(name_);
        break;
    case Kind::vertex_shader:
    case Kind::fragment_shader:
        glDeleteShader(name_);
        break;
    }
}

} // namespace murmuration
