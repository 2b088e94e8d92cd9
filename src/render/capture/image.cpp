#include "render/capture/image.hpp"

#include "murmuration/core/error.hpp"
#include "platform/output_file.hpp"

#include <glad/gl.h>
#include <stb_image_write.h>

namespace murmuration {

Image read_pixels(int width, int height) {
    // Drivers copy four channels much faster than they pick out three.
    const auto columns = static_cast<std::size_t>(width);
    std::vector<std::uint8_t> rgba(4 * columns * height);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, rgba.data());
    Image image{width, height, std::vector<std::uint8_t>(3 * columns * height)};
    std::uint8_t* out = image.rgb.data();
    for (int row = height - 1; row >= 0; --row) {
        const std::uint8_t* in = rgba.data() + 4 * columns * row;
        for (std::size_t column = 0; column < columns; ++column, in += 4, out += 3) {
            out[0] = in[0];
            out[1] = in[1];
            out[2] = in[2];
        }
    }
    return image;
}

std::string encode_png(const Image& image) {
    std::string bytes;
    const auto append = [](void* target, void* data, int size) {
        static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
    };
    if (stbi_write_png_to_func(append, &bytes, image.width, image.height, 3, image.rgb.data(),
                               3 * image.width) == 0) {
        throw RunError("there is not enough memory to encode the picture");
    }
    return bytes;
}

void write_png(const Image& image, const std::string& path) {
    replace_file(path, encode_png(image));
}

Image crop(const Image& image, int left, int top, int width, int height) {
    Image part{width, height, {}};
    part.rgb.reserve(std::size_t{3} * width * height);
    for (int row = top; row < top + height; ++row) {
        const auto start = image.rgb.begin() + std::ptrdiff_t{3} * (row * image.width + left);
        part.rgb.insert(part.rgb.end(), start, start + std::ptrdiff_t{3} * width);
    }
    return part;
}

} // namespace murmuration
