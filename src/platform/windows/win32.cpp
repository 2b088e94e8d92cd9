#include "platform/windows/win32.hpp"

#include "platform/native_path.hpp"

#include <algorithm>

namespace murmuration {

std::wstring to_wide(std::string_view text) {
    const int size = static_cast<int>(text.size());
    std::wstring wide(text.size(), L'\0');
    wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size));
    return wide;
}

std::string from_wide(std::wstring_view text) {
    const int size = static_cast<int>(text.size());
    std::string narrow(3 * text.size(), '\0');
    narrow.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), size, narrow.data(), 3 * size,
                                      nullptr, nullptr));
    return narrow;
}

std::filesystem::path native_path(const std::string& path) {
    return to_wide(path);
}

// With slashes, which Windows takes too, a path that is stored in a file also works elsewhere.
std::string path_text(const std::filesystem::path& path) {
    std::string text = from_wide(path.native());
    std::ranges::replace(text, '\\', '/');
    return text;
}

} // namespace murmuration
