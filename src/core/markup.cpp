#include "core/markup.hpp"

#include <algorithm>
#include <cstdint>
#include <fmt/format.h>

namespace murmuration {
namespace {

/// The bytes of the printable UTF-8 character that starts the text; 0 if it is none.
std::size_t printable_length(std::string_view text) {
    const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
    if (byte(0) < 0x80) {
        return (byte(0) >= 0x20 && byte(0) != 0x7f) || text[0] == '\n' || text[0] == '\t' ? 1 : 0;
    }
    const std::size_t length = byte(0) >= 0xf0 ? 4 : (byte(0) >= 0xe0 ? 3 : 2);
    if (byte(0) < 0xc2 || byte(0) > 0xf4 || text.size() < length) {
        return 0;
    }
    std::uint32_t code = byte(0) & (0x7fU >> length);
    for (std::size_t i = 1; i < length; ++i) {
        if ((byte(i) & 0xc0U) != 0x80) {
            return 0;
        }
        code = code << 6U | (byte(i) & 0x3fU);
    }
    const std::uint32_t least = length == 4 ? 0x10000 : (length == 3 ? 0x800 : 0xa0);
    const bool barred = (code >= 0xd800 && code < 0xe000) || code == 0xfffe || code == 0xffff;
    return code >= least && code <= 0x10ffff && !barred ? length : 0;
}

} // namespace

std::string escape_markup(std::string_view text) {
    std::string out;
    while (!text.empty()) {
        const std::size_t length = printable_length(text);
        if (length == 0) {
            out += "\uFFFD";
        } else if (std::string_view("&<>\"'\t\n").find(text[0]) != std::string_view::npos) {
            out += fmt::format("&#{};", static_cast<int>(text[0]));
        } else {
            out += text.substr(0, length);
        }
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return out;
}

std::string escape_markdown(std::string_view text) {
    std::string out;
    for (const char letter : text) {
        out += std::string_view("\\|<*[`").find(letter) != std::string_view::npos ? "\\" : "";
        out += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
    }
    return out;
}

} // namespace murmuration
