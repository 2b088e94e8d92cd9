// Walking the cell grid with vectors. Included once for each instruction set.
#if defined(MURMURATION_GRID_SCAN_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MURMURATION_GRID_SCAN_INL
#undef MURMURATION_GRID_SCAN_INL
#else
#define MURMURATION_GRID_SCAN_INL
#endif

#include "search/cell_grid.hpp"
#include "search/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

/// All points within a distance of a box. Every lane holds the same values.
struct Reach {
    Floats3 low;
    Floats3 high;
    Floats radius_squared;

    HWY_INLINE Mask touches(const Floats3& box_low, const Floats3& box_high) const {
        const auto gap = [](Floats above, Floats below)
                             HWY_ATTR { return max_by_bits(max_by_bits(above, below), splat(0)); };
        const Floats3 above = box_low - high;
        const Floats3 below = low - box_high;
        const Floats3 apart{gap(above.x, below.x), gap(above.y, below.y), gap(above.z, below.z)};
        return exact_length_squared(apart) <= radius_squared;
    }

    HWY_INLINE Mask holds(const Floats3& point) const {
        const Floats3 nearest{hn::Min(hn::Max(point.x, low.x), high.x),
                              hn::Min(hn::Max(point.y, low.y), high.y),
                              hn::Min(hn::Max(point.z, low.z), high.z)};
        return exact_length_squared(point - nearest) <= radius_squared;
    }
};

HWY_INLINE Reach reach_of_ball(const Floats3& centre, float radius_squared) {
    return {centre, centre, splat(radius_squared)};
}

/// A ball for each chosen lane.
struct BallLanes {
    Floats3 centre;
    Floats radius;
    Mask chosen;
};

/// A reach that covers all the balls, of which there is at least one.
HWY_INLINE Reach reach_of_balls(std::span<const BallLanes> vectors) {
    Floats largest = splat(0);
    for (const BallLanes& balls : vectors) {
        largest = hn::Max(largest, hn::IfThenElseZero(balls.chosen, balls.radius));
    }
    largest = hn::MaxOfLanes(FloatTag{}, largest);

    Floats3 low = splat(Vec3{std::numeric_limits<float>::max()});
    Floats3 high = splat(Vec3{std::numeric_limits<float>::lowest()});
    for (const BallLanes& balls : vectors) {
        // A smaller ball is still covered if the box stops short of its centre by the difference
        // of the radii, which is that over √3 along each axis.
        const Floats slack = (largest - balls.radius) * splat(0.577F);
        const auto widen = [&](Floats at, Floats& lowest, Floats& highest) HWY_ATTR {
            lowest = hn::IfThenElse(balls.chosen, hn::Min(lowest, at + slack), lowest);
            highest = hn::IfThenElse(balls.chosen, hn::Max(highest, at - slack), highest);
        };
        widen(balls.centre.x, low.x, high.x);
        widen(balls.centre.y, low.y, high.y);
        widen(balls.centre.z, low.z, high.z);
    }
    low = splat({lane_min(low.x), lane_min(low.y), lane_min(low.z)});
    high = splat({lane_max(high.x), lane_max(high.y), lane_max(high.z)});
    const Floats magnitude = hn::Abs(low.x) + hn::Abs(low.y) + hn::Abs(low.z) + hn::Abs(high.x) +
                             hn::Abs(high.y) + hn::Abs(high.z) + largest;
    const Floats rounded_up = hn::MulAdd(magnitude, splat(4e-7F), largest);
    return {low, high, rounded_up * rounded_up};
}

HWY_INLINE Reach reach_of_balls(const Floats3& centre, Floats radius, Mask chosen) {
    const BallLanes balls{centre, radius, chosen};
    return reach_of_balls({&balls, 1});
}

/// Whether one scan for all balls of the reach is cheaper than one for each: not so for a cell
/// that spans two flocks.
HWY_INLINE bool is_compact(const Reach& reach) {
    const Floats3 extent = reach.high - reach.low;
    return hn::GetLane(dot(extent, extent)) <= 200 * hn::GetLane(reach.radius_squared);
}

/// Numbers of boxes within their level, rising. A box is a block of 16 in the level below.
using BoxList = std::span<const std::uint32_t>;
inline constexpr std::size_t longest_box_list = 128;

/// A level is listed before the next is entered, so that hardly a branch depends on a box.
template <class Visit>
bool visit_blocks(std::span<const Boxes> levels, BoxList blocks, const Reach& reach,
                  const Visit& visit) {
    const Boxes& boxes = levels.back();
    const ConstVectors low{boxes.low[0].data(), boxes.low[1].data(), boxes.low[2].data()};
    const ConstVectors high{boxes.high[0].data(), boxes.high[1].data(), boxes.high[2].data()};
    std::array<std::uint32_t, longest_box_list> touched;
    for (auto block = blocks.begin(); block != blocks.end();) {
        const Reach current = reach; // a copy stays in registers
        std::size_t count = 0;
        for (; block != blocks.end() && count + cell_size <= touched.size(); ++block) {
#pragma GCC unroll 4
            for (std::size_t i = 0; i < cell_size; i += lanes) {
                const std::size_t first = *block * cell_size + i;
                const Mask touches = current.touches(load(low, first), load(high, first));
                store_chosen(indices_from(first), touches, touched.data() + count);
                count += count_chosen(touches);
            }
        }
        while (count > 0 && touched[count - 1] >= boxes.count) {
            --count; // the padding
        }
        const BoxList list(touched.data(), count);
        if (!(levels.size() == 1
                  ? visit(list)
                  : visit_blocks(levels.first(levels.size() - 1), list, reach, visit))) {
            return false;
        }
    }
    return true;
}

/// Calls visit(cells) with the cells that the reach touches, a list at a time, until it returns
/// false.
template <class Visit>
HWY_INLINE bool for_each_cell_list(const CellGrid& grid, const Reach& reach, const Visit& visit) {
    constexpr std::array<std::uint32_t, 1> top{0};
    return visit_blocks(grid.levels(), top, reach, visit);
}

/// Calls visit(first, position, real) in rising order for each vector of birds in a cell that the
/// reach touches, until it returns false. `real` leaves out the padding. The visitor may shrink the
/// reach.
template <class Visit>
HWY_INLINE bool for_each_vector(const CellGrid& grid, const Reach& reach, const Visit& visit) {
    const auto visit_cells = [&](BoxList cells) HWY_ATTR {
        const ConstVectors position = grid.position();
        const std::size_t size = grid.size();
        for (const std::size_t cell : cells) {
            for (std::size_t i = 0; i < cell_size; i += lanes) {
                const std::size_t first = cell * cell_size + i;
                if (!visit(first, load(position, first), lanes_before(size, first))) {
                    return false;
                }
            }
        }
        return true;
    };
    return for_each_cell_list(grid, reach, visit_cells);
}

inline constexpr std::size_t batch_size = 1024;
using IndexBatch = std::array<std::uint32_t, batch_size + cell_size>;

/// Calls visit(indices) with the birds inside the reach, in rising order, a batch at a time.
template <class Visit>
HWY_INLINE void for_each_batch(const CellGrid& grid, const Reach& reach, const Visit& visit) {
    IndexBatch batch;
    std::size_t count = 0;
    for_each_vector(grid, reach, [&](std::size_t first, const Floats3& at, Mask real) HWY_ATTR {
        const Mask inside = hn::And(real, reach.holds(at));
        store_chosen(indices_from(first), inside, batch.data() + count);
        count += count_chosen(inside);
        if (HWY_UNLIKELY(count >= batch_size)) {
            visit(std::span<const std::uint32_t>(batch.data(), count));
            count = 0;
        }
        return true;
    });
    visit(std::span<const std::uint32_t>(batch.data(), count));
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
