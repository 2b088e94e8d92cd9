#include "io/crc32.hpp"

#include <array>

namespace murmuration {

std::uint32_t crc32_of(std::string_view bytes, std::uint32_t crc) {
    static constexpr std::array<std::uint32_t, 256> remainders = [] {
        std::array<std::uint32_t, 256> table{};
        for (std::uint32_t byte = 0; byte < table.size(); ++byte) {
            table[byte] = byte;
            for (int bit = 0; bit < 8; ++bit) {
                table[byte] = (table[byte] >> 1) ^ ((table[byte] & 1) != 0 ? 0xEDB88320 : 0);
            }
        }
        return table;
    }();
    crc = ~crc;
    for (const char c : bytes) {
        crc = remainders[(crc ^ static_cast<unsigned char>(c)) & 0xFF] ^ (crc >> 8);
    }
    return ~crc;
}

} // namespace murmuration
