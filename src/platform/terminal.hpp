#pragma once

#include <optional>
#include <string>

namespace murmuration {

/// Writes a line to standard error. Unlike fmt::print, it does not throw once the terminal is gone.
void tell_user(const std::string& line);

/// In columns; nothing if standard error is no terminal.
std::optional<std::size_t> terminal_width();

} // namespace murmuration
