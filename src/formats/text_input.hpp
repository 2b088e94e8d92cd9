#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace murmuration {

inline constexpr std::size_t settings_size_limit = std::size_t{1} << 20;

/// The bytes of a file. One that is missing, unreadable or over `limit` throws InputError.
std::string read_bytes(const std::string& path, std::size_t limit);

/// UTF-8 with LF line ends and no byte-order mark, from UTF-8, UTF-16 or Windows-1252 with any line
/// ends. Binary data throws InputError with `name`.
std::string decode_text(std::string_view bytes, std::string_view name);

/// A line for the user where decode_text has had to guess the encoding; else empty.
std::string encoding_note(std::string_view bytes, std::string_view name);
/// The decoded text of a file.
std::string read_text(const std::string& path, std::size_t limit = settings_size_limit);

/// Throws the InputError for a size past its limit.
void check_size(std::size_t size, std::size_t limit, std::string_view name);

} // namespace murmuration
