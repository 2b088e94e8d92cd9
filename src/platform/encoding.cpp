#include "platform/encoding.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace murmuration {
namespace {

constexpr char32_t unreadable = 0xFFFD;

bool is_character(char32_t code) {
    return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
}

/// How many bytes follow the first in UTF-8.
int further_bytes(char32_t code) {
    return code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
}

void append_utf8(std::string& text, char32_t code) {
    constexpr std::array<char32_t, 4> first_bits{0, 0xC0, 0xE0, 0xF0};
    int further = further_bytes(code);
    text += static_cast<char>(first_bits[further] | code >> (6 * further));
    while (further-- > 0) {
        text += static_cast<char>(0x80 | (code >> (6 * further) & 0x3F));
    }
}

/// The bytes of the first character; 0 unless it is valid UTF-8.
std::size_t utf8_size(std::string_view bytes) {
    const auto first = static_cast<unsigned char>(bytes.front());
    const int size = std::countl_one(first);
    if (size == 0) {
        return 1;
    }
    if (size == 1 || size > std::ssize(bytes)) {
        return 0;
    }
    char32_t code = first & 0x7FU >> size;
    for (const char byte : bytes.substr(1, size - 1)) {
        if ((byte & 0xC0) != 0x80) {
            return 0;
        }
        code = code << 6 | (byte & 0x3F);
    }
    return is_character(code) && 1 + further_bytes(code) == size ? size : 0;
}

char32_t from_windows_1252(unsigned char byte) {
    constexpr std::u32string_view unlike_latin_1 =
        U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    return byte >= 0x80 && byte < 0xA0 ? unlike_latin_1[byte - 0x80] : byte;
}

} // namespace

Encoding detect_encoding(std::string_view start) {
    using namespace std::string_view_literals;
    constexpr std::array<std::pair<std::string_view, std::string_view>, 5> marks{
        {{"\xEF\xBB\xBF"sv, "UTF-8"},
         {"\xFF\xFE\0\0"sv, "UTF-32LE"},
         {"\0\0\xFE\xFF"sv, "UTF-32BE"},
         {"\xFF\xFE"sv, "UTF-16LE"},
         {"\xFE\xFF"sv, "UTF-16BE"}}};
    for (const auto& [mark, name] : marks) {
        if (start.starts_with(mark)) {
            return {name, mark.size()};
        }
    }
    start = start.substr(0, 512);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i) {
        zeros[i % 2] += start[i] == '\0' ? 1 : 0;
    }
    const std::size_t most = start.size() / 4;
    if ((zeros[0] > most) != (zeros[1] > most)) {
        return {zeros[0] > most ? "UTF-16BE" : "UTF-16LE", 0};
    }
    return {};
}

std::string narrow_to_utf8(std::string_view bytes) {
    if (std::ranges::all_of(bytes, [](char c) { return (c & 0x80) == 0; })) {
        return std::string(bytes);
    }
    std::string text;
    while (!bytes.empty()) {
        const std::size_t size = utf8_size(bytes);
        if (size > 0) {
            text += bytes.substr(0, size);
        } else {
            append_utf8(text, from_windows_1252(static_cast<unsigned char>(bytes.front())));
        }
        bytes.remove_prefix(std::max<std::size_t>(size, 1));
    }
    return text;
}

Transcoder::Transcoder(std::string_view encoding)
    : unit_size_(encoding.starts_with("UTF-32") ? 4 : 2), big_endian_(encoding.ends_with("BE")) {}

char32_t Transcoder::unit_at(std::size_t place) const {
    char32_t unit = 0;
    for (std::size_t i = 0; i < unit_size_; ++i) {
        const char byte = pending_[place + (big_endian_ ? i : unit_size_ - 1 - i)];
        unit = unit << 8 | static_cast<unsigned char>(byte);
    }
    return unit;
}

std::string Transcoder::convert(std::string_view piece) {
    pending_ += piece;
    std::string text;
    std::size_t place = 0;
    for (; place + unit_size_ <= pending_.size(); place += unit_size_) {
        char32_t code = unit_at(place);
        if (unit_size_ == 2 && (code & 0xFC00) == 0xD800) { // the first of a pair
            if (place + 4 > pending_.size()) {
                break;
            }
            if (const char32_t second = unit_at(place + 2); (second & 0xFC00) == 0xDC00) {
                code = 0x10000 + ((code & 0x3FF) << 10 | (second & 0x3FF));
                place += 2;
            }
        }
        valid_ = valid_ && is_character(code);
        append_utf8(text, is_character(code) ? code : unreadable);
    }
    pending_.erase(0, place);
    return text;
}

} // namespace murmuration
