#include "platform/encoding.hpp"

#include "murmuration/core/error.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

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

Transcoder::Transcoder(std::string_view encoding)
    : converter_(iconv_open("UTF-8", std::string(encoding).c_str())),
      unit_size_(encoding.starts_with("UTF-32")   ? 4
                 : encoding.starts_with("UTF-16") ? 2
                                                  : 1) {
    if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
        throw InputError("this system cannot read " + std::string(encoding) +
                         "; save the file as UTF-8");
    }
}

Transcoder::~Transcoder() {
    iconv_close(converter_);
}

std::string Transcoder::convert(std::string_view piece, Transcoder* fallback) {
    pending_ += piece;
    std::string text;
    char* in = pending_.data();
    std::size_t in_left = pending_.size();
    while (in_left > 0) {
        std::array<char, 4096> buffer;
        char* out = buffer.data();
        std::size_t out_left = buffer.size();
        const bool stopped = iconv(converter_, &in, &in_left, &out, &out_left) == SIZE_MAX;
        const int reason = stopped ? errno : 0;
        text.append(buffer.data(), out);
        if (reason == EINVAL || (reason == EILSEQ && in_left < unit_size_)) {
            break; // the rest of this character is in the next piece
        }
        if (reason == EILSEQ) {
            valid_ = false;
            text += fallback != nullptr ? fallback->convert({in, unit_size_}) : "\uFFFD";
            in += unit_size_;
            in_left -= unit_size_;
        }
    }
    pending_.erase(0, pending_.size() - in_left);
    return text;
}

} // namespace murmuration
