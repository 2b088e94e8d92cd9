#include "search/cell_sorter.hpp"

#include "core/parallel.hpp"

#include <algorithm>

namespace murmuration {
namespace {

using SortPoints = std::span<SortPoint>;

/// Half a cell is compact too, since it is what one AVX2 vector holds.
constexpr std::size_t smallest_part = cell_size / 2;

std::size_t longest_axis(SortPoints points) {
    // A sample tells the shape well enough.
    const std::size_t stride = 1 + points.size() / 128;
    std::array<float, 3> low = points[0].at;
    std::array<float, 3> high = low;
    for (std::size_t i = stride; i < points.size(); i += stride) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            low[axis] = std::min(low[axis], points[i].at[axis]);
            high[axis] = std::max(high[axis], points[i].at[axis]);
        }
    }
    const std::array extent{high[0] - low[0], high[1] - low[1], high[2] - low[2]};
    return static_cast<std::size_t>(std::max_element(extent.begin(), extent.end()) -
                                    extent.begin());
}

/// Near the middle, at a border between whole cells or blocks.
std::size_t cut_point(std::size_t count) {
    std::size_t block = smallest_part;
    for (const std::size_t larger : {cell_size, 16 * cell_size, 256 * cell_size}) {
        block = count > larger ? larger : block;
    }
    return (count + block - 1) / block / 2 * block;
}

} // namespace

/// Returns the size of the first half.
std::size_t CellSorter::halve(SortPoints part, int threads) {
    if (part.size() <= smallest_part) {
        return part.size();
    }
    const std::size_t cut = cut_point(part.size());
    const SortPoints spare(spare_.data() + (part.data() - points_.data()), part.size());
    select_lowest(part, spare, longest_axis(part), cut, threads);
    return cut;
}

void CellSorter::halve_fully(SortPoints part) {
    if (part.size() > smallest_part) {
        const std::size_t cut = halve(part, 1);
        halve_fully(part.first(cut));
        halve_fully(part.subspan(cut));
    }
}

std::span<const std::uint32_t> CellSorter::order(ConstVectors position, std::size_t count,
                                                 int threads) {
    constexpr std::size_t grain = 2048;
    points_.resize(count);
    spare_.resize(count);
    order_.resize(count);
    parallel_for(
        count, threads,
        [&](std::size_t i) {
            points_[i] = {{position.x[i], position.y[i], position.z[i]},
                          static_cast<std::uint32_t>(i)};
        },
        grain);

    // Level by level until there are parts enough to share out.
    const std::size_t wanted_parts = std::min(16 * static_cast<std::size_t>(threads), count / 256);
    parts_.reserve(2 * wanted_parts + 1);
    halves_.reserve(2 * wanted_parts + 1);
    parts_.assign(1, points_);
    while (parts_.size() < wanted_parts) {
        halves_.resize(2 * parts_.size());
        const bool a_part_each = parts_.size() >= static_cast<std::size_t>(threads);
        parallel_for(
            parts_.size(), a_part_each ? threads : 1,
            [&](std::size_t i) {
                const std::size_t cut = halve(parts_[i], a_part_each ? 1 : threads);
                halves_[2 * i] = parts_[i].first(cut);
                halves_[2 * i + 1] = parts_[i].subspan(cut);
            },
            1);
        parts_.swap(halves_);
    }
    parallel_for(
        parts_.size(), threads, [&](std::size_t i) { halve_fully(parts_[i]); }, 1);

    parallel_for(
        count, threads, [&](std::size_t i) { order_[i] = points_[i].index; }, grain);
    return order_;
}

} // namespace murmuration
