#pragma once

#include <functional>
#include <glad/gl.h>

namespace murmuration {

/// Owns one OpenGL name.
class GlObject {
public:
    static GlObject buffer() { return {glGenBuffers, glDeleteBuffers}; }
    static GlObject texture() { return {glGenTextures, glDeleteTextures}; }
    static GlObject vertex_array() { return {glGenVertexArrays, glDeleteVertexArrays}; }
    static GlObject framebuffer() { return {glGenFramebuffers, glDeleteFramebuffers}; }
    static GlObject renderbuffer() { return {glGenRenderbuffers, glDeleteRenderbuffers}; }
    static GlObject program() { return {glCreateProgram(), glDeleteProgram}; }
    static GlObject shader(GLenum stage) { return {glCreateShader(stage), glDeleteShader}; }

    GlObject(const GlObject&) = delete;
    GlObject& operator=(const GlObject&) = delete;
    ~GlObject() { release_(name_); }

    GLuint name() const { return name_; }

private:
    GlObject(GLuint name, PFNGLDELETEPROGRAMPROC release) : name_(name), release_(release) {}
    GlObject(PFNGLGENBUFFERSPROC make, PFNGLDELETEBUFFERSPROC release)
        : release_([release](GLuint name) { release(1, &name); }) {
        make(1, &name_);
    }

    GLuint name_ = 0;
    std::function<void(GLuint)> release_;
};

} // namespace murmuration
