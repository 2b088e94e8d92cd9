#pragma once

#include "core/disjoint_sets.hpp"

#include <span>

namespace murmuration {

/// Connected sets of birds, numbered by falling size and then by their first bird.
struct Groups {
    std::vector<std::uint32_t> of_bird;
    std::vector<std::size_t> sizes;
};

/// For birds of which each belongs to an item of the sets.
Groups groups_in(DisjointSets& sets, std::span<const std::uint32_t> item_of_bird);

} // namespace murmuration
