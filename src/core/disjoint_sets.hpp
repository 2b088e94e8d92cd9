#pragma once

#include <atomic>
#include <cstdint>
#include <vector>

namespace murmuration {

/// Union-find in which several threads may join at once. The sets do not depend on the order.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t items = 0) { reset(items); }

    /// Makes each item a set of its own. It allocates only when the items grow in number.
    void reset(std::size_t items);
    void join(std::uint32_t a, std::uint32_t b);
    /// The lowest item of its set.
    std::uint32_t root(std::uint32_t item);
    std::size_t items() const { return parent_.size(); }

private:
    std::atomic_ref<std::uint32_t> parent_of(std::uint32_t item) {
        return std::atomic_ref(parent_[item]);
    }

    std::vector<std::uint32_t> parent_; // never above the item itself
};

} // namespace murmuration
