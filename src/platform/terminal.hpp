#pragma once

#include <optional>
#include <string>

namespace murmuration {

/// Writes a line to standard error. Unlike fmt::print, it does not throw once the terminal is gone.
void tell_user(const std::string& line);

/// In columns; nothing if standard error is no terminal.
std::optional<std::size_t> terminal_width();

/// Windows opens a console for a program that is started with a double click. This closes it.
void close_own_console();
/// After that, shows the last line for the user in a box, and waits until it is closed.
void show_untold_failure();

} // namespace murmuration
