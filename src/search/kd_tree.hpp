#pragma once

#include "search/neighbour_search.hpp"

namespace murmuration {

/// The plain reference search, on nanoflann. Its for_each_within calls the visitor exactly once a
/// bird, with the whole list.
std::unique_ptr<NeighbourSearch> make_kd_tree();

} // namespace murmuration
