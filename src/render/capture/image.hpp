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

/// The part of an image from (left, top) on, of this size.
Image crop(const Image& image, int left, int top, int width, int height);

} // namespace murmuration
