#pragma once

#include "murmuration/core/vec.hpp"

#include <array>
#include <cstdint>

namespace murmuration {

/// Red, green and blue from 0 to 1, as displayed.
using Colour = glm::vec3;

/// From 0xRRGGBB.
inline Colour hex_colour(std::uint32_t rgb) {
    return Colour(rgb >> 16U, rgb >> 8U & 255U, rgb & 255U) / 255.0F;
}

/// Okabe and Ito's colours for all kinds of colour vision, without their black; they repeat.
inline Colour category_colour(std::size_t index) {
    constexpr std::array<std::uint32_t, 7> codes{0x56b4e9, 0xe69f00, 0x009e73, 0xcc79a7,
                                                 0xd55e00, 0x0072b2, 0xf0e442};
    return hex_colour(codes.at(index % codes.size()));
}

} // namespace murmuration
