#include "murmuration/core/snapshot.hpp"

#include <algorithm>

namespace murmuration {

std::optional<std::size_t> Snapshot::index_of(std::uint32_t bird_id) const {
    const auto found = std::lower_bound(id.begin(), id.end(), bird_id);
    if (found == id.end() || *found != bird_id) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(found - id.begin());
}

const std::vector<float>* Snapshot::find_readout(std::string_view name) const {
    const auto found = readouts.find(name);
    return found == readouts.end() ? nullptr : &found->second;
}

} // namespace murmuration
