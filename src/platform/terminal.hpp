#pragma once

#include <string>

namespace murmuration {

/// Writes a line to standard error. Unlike fmt::print, it does not throw once the terminal is gone.
void tell_user(const std::string& line);

} // namespace murmuration
