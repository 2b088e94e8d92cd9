#pragma once

#include "search/neighbour_search.hpp"

#include <array>
#include <vector>

namespace murmuration {

/// The bounding boxes of one level, padded to a multiple of 16.
struct Boxes {
    std::size_t count = 0;
    std::array<Column<float>, 3> low;
    std::array<Column<float>, 3> high;
};

/// A grid whose cells follow the birds: a cell is 16 birds that lie together in the columns, with
/// their bounding box. Blocks of 16 boxes have a box again, and so on, which skips empty space.
class CellGrid final : public NeighbourSearch {
public:
    void update(ConstVectors position, std::size_t count, int threads) override;
    void for_each_nearest(const NearestQuery& query, int threads,
                          NearestVisitor visit) const override;
    void for_each_within(const float* radius, int threads, WithinVisitor visit) const override;

    ConstVectors position() const { return position_; }
    std::size_t size() const { return size_; }
    /// From the cells to a level of at most 16 boxes.
    std::span<const Boxes> levels() const { return levels_; }

private:
    ConstVectors position_;
    std::size_t size_ = 0;
    std::vector<Boxes> levels_;
};

} // namespace murmuration
