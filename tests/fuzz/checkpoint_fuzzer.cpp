#include "formats/checkpoint_format.hpp"
#include "formats/crc32.hpp"
#include "murmuration/core/error.hpp"
#include "murmuration/io/checkpoint.hpp"
#include "murmuration/sim/simulation.hpp"

#include <cstring>

namespace {

/// With the right size and checksum, without which no change would reach the content's reader.
std::string resealed(std::string bytes) {
    const std::uint64_t size = bytes.size();
    std::uint32_t crc = 0;
    if (size >= murmuration::checkpoint_header_size + sizeof crc) {
        std::memcpy(&bytes[murmuration::checkpoint_header_size - sizeof size], &size, sizeof size);
        crc = murmuration::crc32_of(std::string_view(bytes).substr(0, size - sizeof crc));
        std::memcpy(&bytes[size - sizeof crc], &crc, sizeof crc);
    }
    return bytes;
}

void resume(std::string_view bytes) {
    using namespace murmuration;
    try {
        SimulationState state = decode_checkpoint(bytes, "input");
        state.settings.changes.clear(); // one may rightly add two million birds
        Simulation simulation(state, 1);
        simulation.advance(2);
        simulation.snapshot();
    } catch (const InputError&) {
        return;
    } catch (const RunError&) {
        return;
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(reinterpret_cast<const char*>(data), size);
    const std::string sealed = resealed(bytes);
    resume(bytes);
    if (sealed != bytes) {
        resume(sealed);
    }
    return 0;
}
