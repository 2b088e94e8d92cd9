#include "platform/terminal.hpp"

#include "platform/windows/win32.hpp"

#include <array>
#include <cstdio>
#include <mutex>

namespace murmuration {
namespace {

/// What would have gone to the console that was closed.
struct Untold {
    std::mutex mutex;
    std::optional<std::string> last_line;
} untold;

} // namespace

void tell_user(const std::string& line) {
    if (const std::scoped_lock lock(untold.mutex); untold.last_line) {
        untold.last_line = line;
    } else {
        std::fputs((line + '\n').c_str(), stderr);
    }
}

std::optional<std::size_t> terminal_width() {
    // It counts as a terminal once it takes the escape code that wipes a line.
    HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    if (!GetConsoleMode(console, &mode) ||
        !SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) ||
        !GetConsoleScreenBufferInfo(console, &screen)) {
        return std::nullopt;
    }
    return screen.srWindow.Right - screen.srWindow.Left + 1;
}

void close_own_console() {
    std::array<DWORD, 2> users{};
    DWORD mode = 0;
    if (GetConsoleProcessList(users.data(), users.size()) == 1 &&
        GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode)) {
        // Or their handles would come to stand for files that are opened later.
        std::freopen("NUL", "wb", stderr);
        if (GetConsoleMode(GetStdHandle(STD_OUTPUT_HANDLE), &mode)) {
            std::freopen("NUL", "wb", stdout);
        }
        FreeConsole();
        untold.last_line = "";
    }
}

void show_untold_failure() {
    if (untold.last_line) {
        MessageBoxW(nullptr, to_wide(*untold.last_line).c_str(), L"Murmuration", MB_ICONERROR);
    }
}

} // namespace murmuration
