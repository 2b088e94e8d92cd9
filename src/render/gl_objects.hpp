#pragma once

#include "render/renderer.hpp"

#include <glad/gl.h>
#include <span>
#include <string_view>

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

/// Built-in shaders, by their names in shaders/. They may hold lines `#include "name"`.
class Program {
public:
    Program(std::string_view vertex, std::string_view fragment);

    /// Makes it current, with the uniforms of lens.glsl.
    void use(const Lens& lens) const;
    void use() const { glUseProgram(program_.name()); }

    void set(const char* uniform, int value) const { glUniform1i(find(uniform), value); }
    void set(const char* uniform, float value) const { glUniform1f(find(uniform), value); }
    void set(const char* uniform, const Pixel& v) const { glUniform2f(find(uniform), v.x, v.y); }
    void set(const char* uniform, const Vec3& v) const {
        glUniform3f(find(uniform), v.x, v.y, v.z);
    }
    void set_texture(const char* uniform, int unit, GLenum target, const GlObject& texture) const;

private:
    GLint find(const char* uniform) const { return glGetUniformLocation(program_.name(), uniform); }

    GlObject program_{GlObject::Kind::program};
};

/// Data that shaders read by index, as a buffer texture.
class ShaderTable {
public:
    explicit ShaderTable(GLenum format);

    template <class Row> void upload(const std::vector<Row>& rows, DrawReport& report) {
        upload_bytes(std::as_bytes(std::span(rows)), report);
    }
    /// For small tables that often stay the same.
    template <class Row> void upload_if_changed(const std::vector<Row>& rows, DrawReport& report) {
        upload_bytes_if_changed(std::as_bytes(std::span(rows)), report);
    }
    void bind(const Program& program, const char* uniform, int unit) const {
        program.set_texture(uniform, unit, GL_TEXTURE_BUFFER, texture_);
    }
    GLuint buffer() const { return buffer_.name(); }

private:
    void upload_bytes(std::span<const std::byte> bytes, DrawReport& report);
    void upload_bytes_if_changed(std::span<const std::byte> bytes, DrawReport& report);

    GlObject buffer_{GlObject::Kind::buffer};
    GlObject texture_{GlObject::Kind::texture};
    std::vector<std::byte> uploaded_;
};

/// Triangles over separate grids of vertices, numbered by grid, row and column. The vertices have
/// no attributes: a shader makes them from gl_VertexID.
class GridMesh {
public:
    GridMesh(int columns, int rows, int grids = 1);

    /// Draws `count` grids, in as many instances of the whole mesh as that takes. The shader must
    /// drop the grids past the count in the last of several instances.
    void draw(std::size_t count, DrawReport& report) const;

private:
    GlObject vertex_array_{GlObject::Kind::vertex_array};
    GlObject indices_{GlObject::Kind::buffer};
    std::size_t grids_;
    std::size_t indices_a_grid_;
};

} // namespace murmuration
