#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace murmuration {

struct SortPoint {
    std::array<float, 3> at;
    std::uint32_t index;
};

/// Moves the `cut` points that lie lowest along an axis to the front. It is std::nth_element
/// without unpredictable branches, and on threads for a long list; the order does not depend on
/// them. `spare` is scratch space of the same length.
void select_lowest(std::span<SortPoint> points, std::span<SortPoint> spare, std::size_t axis,
                   std::size_t cut, int threads);

} // namespace murmuration
