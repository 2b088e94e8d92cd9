#pragma once

#include <string>
#include <string_view>

namespace murmuration {

struct Encoding {
    std::string_view name = "UTF-8";
    std::size_t mark_size = 0; // bytes of the byte-order mark

    /// Whether a character of ASCII takes more than a byte.
    bool is_wide() const { return name != "UTF-8"; }
};

/// From the byte-order mark, or from where the zeros lie in the first bytes.
Encoding detect_encoding(std::string_view start);

/// UTF-8 stays as it is; any other byte is taken for Windows-1252.
std::string narrow_to_utf8(std::string_view bytes);

/// Turns UTF-16 or UTF-32 into UTF-8 piece by piece. What it cannot read becomes U+FFFD.
class Transcoder {
public:
    explicit Transcoder(std::string_view encoding);

    std::string convert(std::string_view piece);
    /// Whether all so far was valid and ended with a whole character.
    bool clean() const { return valid_ && pending_.empty(); }

private:
    char32_t unit_at(std::size_t place) const;

    std::size_t unit_size_;
    bool big_endian_;
    std::string pending_;
    bool valid_ = true;
};

} // namespace murmuration
