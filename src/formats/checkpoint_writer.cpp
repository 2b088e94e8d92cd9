#include "core/function_ref.hpp"
#include "formats/checkpoint_format.hpp"
#include "formats/crc32.hpp"
#include "formats/settings_toml.hpp"
#include "murmuration/io/checkpoint.hpp"
#include "platform/output_file.hpp"

#include <algorithm>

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
    check_size(std::max(settings.size(), replay.size()), stored_settings_limit,
               "the list of this run's changes");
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
