#include "formats/checkpoint_format.hpp"
#include "formats/crc32.hpp"
#include "formats/settings_toml.hpp"
#include "formats/text_input.hpp"
#include "formats/toml_document.hpp"
#include "murmuration/io/checkpoint.hpp"

#include <algorithm>
#include <cstring>
#include <fmt/format.h>

namespace murmuration {
namespace {

constexpr std::size_t checkpoint_size_limit = std::size_t{2} << 30;

class CheckpointCursor {
public:
    CheckpointCursor(std::string_view bytes, std::string_view name) : rest_(bytes), name_(name) {}

    template <class Number> Number number() {
        Number value{};
        std::memcpy(&value, take(1, sizeof value).data(), sizeof value);
        return value;
    }

    template <class List> List list() {
        const auto count = number<std::uint64_t>();
        const std::string_view bytes = take(count, sizeof(typename List::value_type));
        List values(count, typename List::value_type{});
        std::ranges::copy(bytes, reinterpret_cast<char*>(values.data()));
        return values;
    }

    template <class Map> Map named_lists() {
        Map lists;
        for (auto count = number<std::uint64_t>(); count > 0; --count) {
            const auto key = list<std::string>();
            require(lists.emplace(key, list<typename Map::mapped_type>()).second);
        }
        return lists;
    }

    Settings settings() {
        const auto text = list<std::string>();
        const std::string name = fmt::format("the settings in {}", name_);
        check_size(text.size(), stored_settings_limit, name);
        return read_settings(TomlDocument(text, name));
    }

    bool at_end() const { return rest_.empty(); }

    void require(bool holds) const {
        if (!holds) {
            throw InputError(
                fmt::format("{} is a damaged checkpoint: its parts do not fit together", name_));
        }
    }

private:
    std::string_view take(std::uint64_t count, std::size_t width) {
        require(count <= rest_.size() / width);
        const std::string_view bytes = rest_.substr(0, count * width);
        rest_.remove_prefix(bytes.size());
        return bytes;
    }

    std::string_view rest_;
    std::string_view name_;
};

/// Returns the size that the header states, which must be `actual` if that is known.
std::uint64_t check_checkpoint_header(std::string_view start, std::optional<std::uint64_t> actual,
                                      std::string_view name) {
    if (!begins_like_checkpoint(start)) {
        throw InputError(fmt::format("{} is not a checkpoint", name));
    }
    if (start.size() < checkpoint_header_size) {
        throw InputError(fmt::format("{} is a checkpoint that is cut short in its header", name));
    }
    CheckpointCursor header(start.substr(checkpoint_magic.size()), name);
    const auto format = header.number<std::uint32_t>();
    if (format > checkpoint_version) {
        throw InputError(fmt::format("{} is a checkpoint of format version {}, and this program "
                                     "reads up to {}: it needs a newer Murmuration",
                                     name, format, checkpoint_version));
    }
    const auto stated = header.number<std::uint64_t>();
    header.require(format > 0 && stated >= checkpoint_header_size + sizeof(std::uint32_t));
    if (actual && *actual != stated) {
        throw InputError(fmt::format("{} is a checkpoint that is {}: it has {} bytes, not {}", name,
                                     *actual < stated ? "cut short" : "damaged", *actual, stated));
    }
    check_size(stated, checkpoint_size_limit, name);
    return stated;
}

} // namespace

bool begins_like_checkpoint(std::string_view start) {
    return !start.empty() && checkpoint_magic.starts_with(start.substr(0, checkpoint_magic.size()));
}

SimulationState decode_checkpoint(std::string_view bytes, std::string_view name) {
    check_checkpoint_header(bytes, bytes.size(), name);
    const std::string_view summed = bytes.substr(0, bytes.size() - sizeof(std::uint32_t));
    if (CheckpointCursor(bytes.substr(summed.size()), name).number<std::uint32_t>() !=
        crc32_of(summed)) {
        throw InputError(fmt::format("{} is a damaged checkpoint: its checksum is wrong", name));
    }
    CheckpointCursor content(summed.substr(checkpoint_header_size), name);
    SimulationState state;
    state.settings = content.settings();
    state.replay = content.settings();
    state.id = content.list<decltype(state.id)>();
    state.columns = content.named_lists<decltype(state.columns)>();
    state.records = content.named_lists<decltype(state.records)>();
    content.require(content.at_end());
    for (const auto& [key, column] : state.columns) {
        content.require(column.size() == state.id.size());
    }
    return state;
}

SimulationState read_checkpoint(InputFile& file, std::string start) {
    const std::uint64_t size = check_checkpoint_header(start, file.size(), file.path());
    start.reserve(file.size().value_or(0) + 1);
    file.read(start, size + 1 - start.size());
    return decode_checkpoint(start, file.path());
}

bool is_checkpoint_file(const std::string& path) {
    std::string start;
    try {
        InputFile(path).read(start, checkpoint_magic.size());
    } catch (const InputError&) {
        return false;
    }
    return begins_like_checkpoint(start);
}

SimulationState load_checkpoint(const std::string& path) {
    InputFile file(path);
    std::string start;
    file.read(start, checkpoint_header_size);
    return read_checkpoint(file, std::move(start));
}

} // namespace murmuration
