#include "formats/crc32.hpp"

#include <zlib.h>

namespace murmuration {

std::uint32_t crc32_of(std::string_view bytes, std::uint32_t crc) {
    // zlib starts afresh at a null pointer, which an empty list may have.
    return bytes.empty() ? crc
                         : static_cast<std::uint32_t>(crc32_z(
                               crc, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

} // namespace murmuration
