#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace murmuration {

struct Image {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> rgb; // rows from the top
};

/// The bound framebuffer's pixels. In a window, call it before swapping the buffers.
Image read_pixels(int width, int height);

std::string encode_png(const Image& image);

/// Replaces an older file only when whole. Throws InputError or RunError.
void write_png(const Image& image, const std::string& path);

} // namespace murmuration
