#include "platform/encoding.hpp"

#include <algorithm>
#include <array>

namespace murmuration {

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
    Transcoder fallback("WINDOWS-1252");
    // iconv lets code points past U+10FFFF through, which no other reader takes.
    std::string input;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const bool too_high = bytes.substr(i, 2) >= "\xF4\x90";
        input += too_high ? fallback.convert(bytes.substr(i, 1)) : bytes.substr(i, 1);
    }
    // The spaces end a character that would otherwise wait for its other bytes.
    constexpr std::string_view padding = "      ";
    const std::string text = Transcoder("UTF-8").convert(input.append(padding), &fallback);
    return text.substr(0, text.size() - padding.size());
}

} // namespace murmuration
