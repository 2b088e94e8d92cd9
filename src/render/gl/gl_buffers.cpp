#include "render/gl/gl_buffers.hpp"

#include <algorithm>

namespace murmuration {

ShaderTable::ShaderTable(GLenum format) {
    glBindBuffer(GL_TEXTURE_BUFFER, buffer_.name());
    glBufferData(GL_TEXTURE_BUFFER, largest_texel, nullptr, GL_STREAM_DRAW);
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
