#pragma once

#include "render/gl/gl_limits.hpp"
#include "render/gl/gl_program.hpp"
#include "render/renderer.hpp"

#include <span>
#include <vector>

namespace murmuration {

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
    /// For tables of 16-byte texels that may exceed the driver's limit. Calls `draw` with the
    /// number of rows for each part that fits, in order.
    template <class Row, class Draw>
    void upload_in_parts(const std::vector<Row>& rows, DrawReport& report, const Draw& draw) {
        const std::size_t most = most_texels_ * largest_texel / sizeof(Row);
        for (std::size_t first = 0; first < rows.size(); first += most) {
            const auto part = std::span(rows).subspan(first, std::min(most, rows.size() - first));
            upload_bytes_if_changed(std::as_bytes(part), report);
            draw(part.size());
        }
    }
    void bind(const Program& program, const char* uniform, int unit) const {
        program.set_texture(uniform, unit, GL_TEXTURE_BUFFER, texture_);
    }

private:
    static constexpr std::size_t largest_texel = 16; // bytes

    void upload_bytes(std::span<const std::byte> bytes, DrawReport& report);
    void upload_bytes_if_changed(std::span<const std::byte> bytes, DrawReport& report);

    GlObject buffer_ = GlObject::buffer();
    GlObject texture_ = GlObject::texture();
    std::size_t most_texels_ = gl_limit(GL_MAX_TEXTURE_BUFFER_SIZE);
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
    GlObject vertex_array_ = GlObject::vertex_array();
    GlObject indices_ = GlObject::buffer();
    std::size_t grids_;
    std::size_t indices_a_grid_;
};

} // namespace murmuration
