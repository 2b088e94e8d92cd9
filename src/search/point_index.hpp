#pragma once

#include "search/neighbour_search.hpp"

#include <vector>

namespace murmuration {

/// The grid search for a list of finite points in any order. All indices are those of the list.
class PointIndex {
public:
    PointIndex(std::span<const Vec3> points, int threads);

    /// Each point's `count` nearest others; fewer where there are too few.
    void for_each_nearest(std::size_t count, NearestVisitor visit) const;
    void for_each_within(std::span<const float> radius, WithinVisitor visit) const;

private:
    int threads_;
    std::vector<std::uint32_t> order_;
    VectorColumn position_;
    std::unique_ptr<NeighbourSearch> search_;
};

} // namespace murmuration
