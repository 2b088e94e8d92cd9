#pragma once

#include <cstdint>
#include <string_view>

namespace murmuration {

/// The CRC-32 of zip and PNG, continued from `crc`.
std::uint32_t crc32_of(std::string_view bytes, std::uint32_t crc = 0);

} // namespace murmuration
