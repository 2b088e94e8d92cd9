#include "render/gl_objects.hpp"

#include "core/embedded.hpp"
#include "murmuration/core/error.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace murmuration {
namespace {

std::string shader_source(std::string_view name) {
    constexpr std::string_view directive = "#include \"";
    std::string source(embedded_file(fmt::format("shaders/{}", name)));
    for (auto at = source.find(directive); at != std::string::npos; at = source.find(directive)) {
        const std::size_t start = at + directive.size();
        const std::size_t end = source.find('"', start);
        source.replace(at, end + 1 - at,
                       embedded_file("shaders/" + source.substr(start, end - start)));
    }
    return "#version 330 core\n" + source;
}

void compile_shader(const GlObject& shader, std::string_view name) {
    const std::string source = shader_source(name);
    const char* text = source.c_str();
    glShaderSource(shader.name(), 1, &text, nullptr);
    glCompileShader(shader.name());
    GLint compiled = 0;
    glGetShaderiv(shader.name(), GL_COMPILE_STATUS, &compiled);
    if (compiled == 0) {
        std::array<char, 2000> log{};
        glGetShaderInfoLog(shader.name(), log.size(), nullptr, log.data());
        throw RunError(fmt::format("the graphics driver refused {}: {}", name, log.data()));
    }
}

} // namespace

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

Program::Program(std::string_view vertex, std::string_view fragment) {
    const GlObject vertex_shader(GlObject::Kind::vertex_shader);
    const GlObject fragment_shader(GlObject::Kind::fragment_shader);
    compile_shader(vertex_shader, vertex);
    compile_shader(fragment_shader, fragment);
    glAttachShader(program_.name(), vertex_shader.name());
    glAttachShader(program_.name(), fragment_shader.name());
    glLinkProgram(program_.name());
    GLint linked = 0;
    glGetProgramiv(program_.name(), GL_LINK_STATUS, &linked);
    if (linked == 0) {
        std::array<char, 2000> log{};
        glGetProgramInfoLog(program_.name(), log.size(), nullptr, log.data());
        throw RunError(fmt::format("the graphics driver could not link {} with {}: {}", vertex,
                                   fragment, log.data()));
    }
}

void Program::use(const Lens& lens) const {
    use();
    set("eye", lens.eye);
    set("lens_right", lens.right);
    set("lens_up", lens.upward);
    set("lens_forward", lens.forward);
    set("focal_length", lens.focal_length);
    set("lens_centre", Pixel{lens.centre.x, lens.size.y - lens.centre.y});
    set("picture_size", lens.size);
    set("nearest", Lens::nearest);
}

void Program::set_texture(const char* uniform, int unit, GLenum target,
                          const GlObject& texture) const {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(target, texture.name());
    set(uniform, unit);
}

ShaderTable::ShaderTable(GLenum format) {
    constexpr GLsizeiptr one_texel = 16;
    glBindBuffer(GL_TEXTURE_BUFFER, buffer_.name());
    glBufferData(GL_TEXTURE_BUFFER, one_texel, nullptr, GL_STREAM_DRAW);
    glBindTexture(GL_TEXTURE_BUFFER, texture_.name());
    glTexBuffer(GL_TEXTURE_BUFFER, format, buffer_.name());
}

void ShaderTable::upload_bytes(std::span<const std::byte> bytes, DrawReport& report) {
    if (!bytes.empty()) {
        glBindBuffer(GL_TEXTURE_BUFFER, buffer_.name());
        glBufferData(GL_TEXTURE_BUFFER, std::ssize(bytes), bytes.data(), GL_STREAM_DRAW);
        report.bytes_uploaded += bytes.size();
    }
}

void ShaderTable::upload_bytes_if_changed(std::span<const std::byte> bytes, DrawReport& report) {
    if (!std::ranges::equal(bytes, uploaded_)) {
        uploaded_.assign(bytes.begin(), bytes.end());
        upload_bytes(bytes, report);
    }
}

GridMesh::GridMesh(int columns, int rows, int grids)
    : grids_(grids), indices_a_grid_(6 * static_cast<std::size_t>((columns - 1) * (rows - 1))) {
    std::vector<GLushort> indices;
    for (int row = 0; row < rows * grids; ++row) {
        for (int column = 0; column + 1 < columns && (row + 1) % rows != 0; ++column) {
            for (const int corner : {0, 1, columns, columns, 1, columns + 1}) {
                indices.push_back(static_cast<GLushort>(row * columns + column + corner));
            }
        }
    }
    glBindVertexArray(vertex_array_.name());
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.name());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, std::ssize(std::as_bytes(std::span(indices))),
                 indices.data(), GL_STATIC_DRAW);
}

void GridMesh::draw(std::size_t count, DrawReport& report) const {
    if (count > 0) {
        glBindVertexArray(vertex_array_.name());
        glDrawElementsInstanced(
            GL_TRIANGLES, static_cast<GLsizei>(std::min(count, grids_) * indices_a_grid_),
            GL_UNSIGNED_SHORT, nullptr, static_cast<GLsizei>((count + grids_ - 1) / grids_));
        ++report.draw_calls;
    }
}

} // namespace murmuration
