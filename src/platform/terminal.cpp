#include "platform/terminal.hpp"

#include <cstdio>

namespace murmuration {

void tell_user(const std::string& line) {
    std::fprintf(stderr, "%s\n", line.c_str());
}

} // namespace murmuration
