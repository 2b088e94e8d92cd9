#pragma once

#include "core/column.hpp"
#include "search/selection.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace murmuration {

/// Finds an order in which each cell of 16 birds, and each block of 16 cells, is a compact box. It
/// halves the birds again and again across their longest extent, so cells are small where birds are
/// dense, and empty space costs nothing.
class CellSorter {
public:
    /// Valid until the next call. It does not depend on the threads. Positions must be finite.
    std::span<const std::uint32_t> order(ConstVectors position, std::size_t count, int threads);

private:
    std::size_t halve(std::span<SortPoint> part, int threads);
    void halve_fully(std::span<SortPoint> part);

    std::vector<SortPoint> points_;
    std::vector<SortPoint> spare_;
    std::vector<std::span<SortPoint>> parts_;
    std::vector<std::span<SortPoint>> halves_;
    std::vector<std::uint32_t> order_;
};

} // namespace murmuration
