#include "core/function_ref.hpp"
#include "io/checkpoint_format.hpp"
#include "io/output_file.hpp"
#include "io/settings_toml.hpp"
#include "murmuration/io/checkpoint.hpp"

#include <array>

namespace murmuration {
namespace {

using ByteSink = FunctionRef<void(std::string_view)>;

template <class Number> void put_number(ByteSink sink, Number number) {
    sink({reinterpret_cast<const char*>(&number), sizeof number});
}

template <class List> void put_list(ByteSink sink, const List& list) {
    put_number<std::uint64_t>(sink, list.size());
    sink({reinterpret_cast<const char*>(list.data()), list.size() * sizeof(list[0])});
}

template <class Map> void put_named_lists(ByteSink sink, const Map& lists) {
    put_number<std::uint64_t>(sink, lists.size());
    for (const auto& [name, list] : lists) {
        put_list(sink, name);
        put_list(sink, list);
    }
}

/// Hands the file over in pieces, so that a large flock is never copied whole.
void put_checkpoint(ByteSink sink, const SimulationState& state) {
    const std::string settings = settings_to_bare_toml(state.settings);
    const std::string replay = settings_to_bare_toml(state.replay);
    const auto put_content = [&](ByteSink to) {
        put_list(to, settings);
        put_list(to, replay);
        put_list(to, state.id);
        put_named_lists(to, state.columns);
        put_named_lists(to, state.records);
    };
    std::uint32_t crc = 0;
    std::uint64_t size = checkpoint_header_size + sizeof crc;
    put_content([&](std::string_view bytes) { size += bytes.size(); });

    const auto summed = [&](std::string_view bytes) {
        crc = crc32_of(bytes, crc);
        sink(bytes);
    };
    summed(checkpoint_magic);
    put_number(summed, checkpoint_version);
    put_number(summed, size);
    put_content(summed);
    put_number(sink, crc);
}

} // namespace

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

std::string encode_checkpoint(const SimulationState& state) {
    std::string out;
    put_checkpoint([&](std::string_view bytes) { out += bytes; }, state);
    return out;
}

void save_checkpoint(const std::string& path, const SimulationState& state) {
    OutputFile file(path);
    put_checkpoint([&](std::string_view bytes) { file.write(bytes); }, state);
    file.commit();
}

} // namespace murmuration
