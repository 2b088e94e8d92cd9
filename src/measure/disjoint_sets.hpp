#pragma once

#include <atomic>
#include <cstdint>
#include <span>
#include <vector>

namespace murmuration {

/// Connected sets of birds, numbered by falling size and then by their first bird.
struct Groups {
    std::vector<std::uint32_t> of_bird;
    std::vector<std::size_t> sizes;
};

/// Union-find in which several threads may join at once. The sets do not depend on the order.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t items);

    void join(std::uint32_t a, std::uint32_t b);
    /// The sets, for birds of which each belongs to an item.
    Groups groups(std::span<const std::uint32_t> item_of_bird);

private:
    std::uint32_t root(std::uint32_t item);

    std::vector<std::atomic<std::uint32_t>> parent_; // never above the item itself
};

} // namespace murmuration
