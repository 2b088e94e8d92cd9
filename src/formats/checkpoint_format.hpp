#pragma once

#include "murmuration/sim/state.hpp"
#include "platform/input_file.hpp"

#include <bit>
#include <cstdint>
#include <string_view>

namespace murmuration {

// docs/files.md describes the layout.
static_assert(std::endian::native == std::endian::little, "numbers are stored as they lie");

inline constexpr std::string_view checkpoint_magic = "\x89MURMUR\n";
inline constexpr std::uint32_t checkpoint_version = 1;
inline constexpr std::size_t checkpoint_header_size = 20; // magic, version, size of the file

/// True also for a file that ends within the magic number.
bool begins_like_checkpoint(std::string_view start);

/// `start` is what has been read of the file so far.
SimulationState read_checkpoint(InputFile& file, std::string start);

/// By its first bytes; false if it cannot be read.
bool is_checkpoint_file(const std::string& path);

} // namespace murmuration
