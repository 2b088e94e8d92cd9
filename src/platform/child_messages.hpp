#pragma once

#include <cstdio>
#include <string>

namespace murmuration {

/// How a program ended, and then on the same line the end of the file that it printed to.
std::string with_last_messages(const std::string& ending, std::FILE* messages);

} // namespace murmuration
