#include "io/text_input.hpp"

#include "io/encoding.hpp"
#include "io/input_file.hpp"
#include "murmuration/core/error.hpp"

#include <fmt/core.h>

namespace murmuration {

void check_size(std::size_t size, std::size_t limit, std::string_view name) {
    if (size > limit) {
        throw InputError(fmt::format("{} is larger than the limit of {} MiB", name,
                                     static_cast<double>(limit) / (1 << 20)));
    }
}

std::string read_bytes(const std::string& path, std::size_t limit) {
    InputFile file(path);
    check_size(file.size().value_or(0), limit, path);
    std::string bytes;
    file.read(bytes, limit + 1);
    check_size(bytes.size(), limit, path);
    return bytes;
}

std::string decode_text(std::string_view bytes, std::string_view name) {
    const Encoding encoding = detect_encoding(bytes);
    bytes.remove_prefix(encoding.mark_size);
    std::string text;
    if (encoding.is_wide()) {
        Transcoder transcoder(encoding.name);
        text = transcoder.convert(bytes);
        if (!transcoder.clean()) {
            throw InputError(fmt::format("{} is cut or damaged {} text", name, encoding.name));
        }
    } else {
        text = narrow_to_utf8(bytes);
    }
    if (text.find('\0') != std::string::npos) {
        throw InputError(fmt::format("{} is not a text file, or is damaged", name));
    }
    std::size_t kept = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r' || text[i + 1] != '\n') {
            text[kept++] = text[i] == '\r' ? '\n' : text[i];
        }
    }
    text.resize(kept);
    if (text.ends_with('\x1A')) {
        text.pop_back(); // the end-of-file mark of DOS
    }
    return text;
}

std::string read_text(const std::string& path, std::size_t limit) {
    return decode_text(read_bytes(path, limit), path);
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view no_break_space = "\xC2\xA0";
    const auto is_blank = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    while (!text.empty() && (is_blank(text.front()) || text.starts_with(no_break_space))) {
        text.remove_prefix(is_blank(text.front()) ? 1 : no_break_space.size());
    }
    while (!text.empty() && (is_blank(text.back()) || text.ends_with(no_break_space))) {
        text.remove_suffix(is_blank(text.back()) ? 1 : no_break_space.size());
    }
    return text;
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        text += &part == parts.data() ? std::string_view() : separator;
        text += part;
    }
    return text;
}

} // namespace murmuration
