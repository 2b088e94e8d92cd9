#include "core/disjoint_sets.hpp"

#include <algorithm>
#include <numeric>

namespace murmuration {

void DisjointSets::reset(std::size_t items) {
    parent_.resize(items);
    std::iota(parent_.begin(), parent_.end(), 0U);
}

std::uint32_t DisjointSets::root(std::uint32_t item) {
    std::uint32_t parent = parent_of(item).load(std::memory_order_relaxed);
    for (;;) {
        const std::uint32_t grandparent = parent_of(parent).load(std::memory_order_relaxed);
        if (grandparent == parent) {
            return parent;
        }
        parent_of(item).store(grandparent, std::memory_order_relaxed);
        item = parent;
        parent = grandparent;
    }
}

void DisjointSets::join(std::uint32_t a, std::uint32_t b) {
    for (a = root(a), b = root(b); a != b; a = root(a), b = root(b)) {
        std::uint32_t higher = std::max(a, b);
        if (parent_of(higher).compare_exchange_strong(higher, std::min(a, b))) {
            return;
        }
    }
}

} // namespace murmuration
