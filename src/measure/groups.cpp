#include "measure/groups.hpp"

#include <algorithm>

namespace murmuration {

Groups groups_in(DisjointSets& sets, std::span<const std::uint32_t> item_of_bird) {
    Groups groups{.of_bird = std::vector<std::uint32_t>(item_of_bird.size())};
    std::vector<std::uint32_t> size(sets.items());
    std::vector<std::uint32_t> roots;
    for (std::size_t bird = 0; bird < item_of_bird.size(); ++bird) {
        groups.of_bird[bird] = sets.root(item_of_bird[bird]);
        if (size[groups.of_bird[bird]]++ == 0) {
            roots.push_back(groups.of_bird[bird]);
        }
    }
    std::stable_sort(roots.begin(), roots.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return size[a] > size[b]; });
    std::vector<std::uint32_t> rank(sets.items());
    for (const std::uint32_t set : roots) {
        rank[set] = static_cast<std::uint32_t>(groups.sizes.size());
        groups.sizes.push_back(size[set]);
    }
    for (std::uint32_t& group : groups.of_bird) {
        group = rank[group];
    }
    return groups;
}

} // namespace murmuration
