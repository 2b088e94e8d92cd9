#include "measure/disjoint_sets.hpp"

#include <algorithm>

namespace murmuration {

DisjointSets::DisjointSets(std::size_t items) : parent_(items) {
    for (std::uint32_t item = 0; item < items; ++item) {
        parent_[item].store(item, std::memory_order_relaxed);
    }
}

std::uint32_t DisjointSets::root(std::uint32_t item) {
    std::uint32_t parent = parent_[item].load(std::memory_order_relaxed);
    for (;;) {
        const std::uint32_t grandparent = parent_[parent].load(std::memory_order_relaxed);
        if (grandparent == parent) {
            return parent;
        }
        parent_[item].store(grandparent, std::memory_order_relaxed);
        item = parent;
        parent = grandparent;
    }
}

void DisjointSets::join(std::uint32_t a, std::uint32_t b) {
    for (a = root(a), b = root(b); a != b; a = root(a), b = root(b)) {
        std::uint32_t higher = std::max(a, b);
        if (parent_[higher].compare_exchange_strong(higher, std::min(a, b))) {
            return;
        }
    }
}

Groups DisjointSets::groups(std::span<const std::uint32_t> item_of_bird) {
    Groups groups{.of_bird = std::vector<std::uint32_t>(item_of_bird.size())};
    std::vector<std::uint32_t> size(parent_.size());
    std::vector<std::uint32_t> roots;
    for (std::size_t bird = 0; bird < item_of_bird.size(); ++bird) {
        groups.of_bird[bird] = root(item_of_bird[bird]);
        if (size[groups.of_bird[bird]]++ == 0) {
            roots.push_back(groups.of_bird[bird]);
        }
    }
    std::stable_sort(roots.begin(), roots.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return size[a] > size[b]; });
    std::vector<std::uint32_t> rank(parent_.size());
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
