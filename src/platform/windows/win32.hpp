#pragma once

#include <string>
#include <string_view>

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

namespace murmuration {

/// Between the program's UTF-8 and Windows's UTF-16. What is invalid becomes U+FFFD.
std::wstring to_wide(std::string_view text);
std::string from_wide(std::wstring_view text);

// Windows keeps its handles within 32 bits, so they fit where POSIX has a descriptor.
inline int descriptor_of(HANDLE handle) {
    return HandleToLong(handle);
}

inline HANDLE handle_of(int descriptor) {
    return LongToHandle(descriptor);
}

/// For the calls that fill a buffer, or else give the size that it needs. Empty if one fails.
template <class Call> std::wstring filled_by(Call call) {
    std::wstring text(MAX_PATH, L'\0');
    for (;;) {
        const DWORD size = call(text.data(), static_cast<DWORD>(text.size()));
        if (size < text.size()) {
            return text.substr(0, size);
        }
        text.resize(2 * std::size_t{size});
    }
}

} // namespace murmuration
