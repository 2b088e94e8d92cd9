#include "platform/terminal.hpp"

#include <cstdio>
#include <sys/ioctl.h>
#include <unistd.h>

namespace murmuration {

void tell_user(const std::string& line) {
    std::fprintf(stderr, "%s\n", line.c_str());
}

std::optional<std::size_t> terminal_width() {
    if (isatty(STDERR_FILENO) == 0) {
        return std::nullopt;
    }
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

void close_own_console() {}

void show_untold_failure() {}

} // namespace murmuration
