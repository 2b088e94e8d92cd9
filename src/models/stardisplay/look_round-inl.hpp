// The neighbourhoods of a cell's birds. Included once for each instruction set.
#if defined(MURMURATION_LOOK_ROUND_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MURMURATION_LOOK_ROUND_INL
#undef MURMURATION_LOOK_ROUND_INL
#else
#define MURMURATION_LOOK_ROUND_INL
#endif

#include "models/stardisplay/meet_batch-inl.hpp"

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

/// For a bird that shares little with its cell, the lanes are the other birds instead.
HWY_NOINLINE inline NeighbourhoodLanes meet_alone(const stardisplay::Parameters& p,
                                                  const CellGrid& grid, ConstVectors heading,
                                                  std::size_t bird, float range) {
    NeighbourhoodLanes parts;
    parts.clear();
    Observers own{splat(grid.position(), bird), splat(heading, bird)};
    const Reach reach = reach_of_ball(own.position, square(2 * range));
    for_each_vector(grid, reach, [&](std::size_t first, const Floats3& at, Mask real) HWY_ATTR {
        own.range_squared = hn::IfThenElse(real, splat(square(range)), splat(-1));
        const Floats3 position = choose(real, at, own.position); // the padding may hold anything
        const Floats squared = exact_length_squared(position - own.position);
        if (any(squared <= hn::Max(own.range_squared, splat(least_range_squared)))) {
            Pair pair;
            parts.add_near(own, position, choose(real, load(heading, first), own.heading),
                           parts.add_any(own, position), pair);
            parts.add_pairs(p, own, {&pair, 1});
        } else {
            parts.add_far(own, position);
        }
        return true;
    });
    return parts;
}

using CellSums = std::array<NeighbourhoodLanes, vectors_a_cell>;

/// The sums for the cell that starts with bird `cell`, without the birds themselves.
HWY_INLINE void look_round(const stardisplay::Parameters& p, const CellGrid& grid,
                           ConstVectors heading, const float* ranges, std::size_t cell,
                           CellSums& sums) {
    const std::size_t count = std::min(cell_size, grid.size() - cell);
    Floats total_range = splat(0);
    for (std::size_t i = 0; i < cell_size; i += lanes) {
        total_range =
            total_range + hn::IfThenElseZero(lanes_before(count, i), load(ranges + cell + i));
    }
    // One straggler's long range would make all lanes meet every bird within it.
    const Floats longest_range = splat(1.6F * lane_sum(total_range) / static_cast<float>(count));

    std::array<BallLanes, vectors_a_cell> balls;
    std::array<Observers, vectors_a_cell> own;
    std::uint32_t together = 0;
    for (std::size_t v = 0; v < vectors_a_cell; ++v) {
        const std::size_t first = cell + v * lanes;
        const Floats range = load(ranges + first);
        const Mask chosen = hn::And(lanes_before(grid.size(), first), range <= longest_range);
        sums[v].clear();
        const Floats3 position = load(grid.position(), first);
        assign(balls[v].centre, position);
        balls[v].radius = range + range;
        balls[v].chosen = chosen;
        assign(own[v].position, position);
        assign(own[v].heading, load(heading, first));
        own[v].range_squared = hn::IfThenElse(chosen, range * range, splat(-1));
        together |= mask_bits(chosen) << (v * lanes);
    }

    if (const Reach reach = reach_of_balls(balls); is_compact(reach)) {
        Sieve::gather(grid, reach, [&](const Sieve& sieve) HWY_ATTR {
            for (std::size_t v = 0; v < vectors_a_cell; ++v) {
                meet_batch(p, own[v], sieve, grid.position(), heading, sums[v]);
            }
        });
    } else {
        together = 0;
    }
    for (std::uint32_t alone = ~together & ((1U << count) - 1); alone != 0; alone &= alone - 1) {
        const auto i = static_cast<std::size_t>(std::countr_zero(alone));
        sums[i / lanes].set_lane(only_lane(static_cast<int>(i % lanes)),
                                 meet_alone(p, grid, heading, cell + i, ranges[cell + i]));
    }
    for (NeighbourhoodLanes& others : sums) {
        others.near = others.near - hn::Set(IntegerTag{}, 1);
        others.wide = others.wide - hn::Set(IntegerTag{}, 1);
        others.seen = others.seen - hn::Set(IntegerTag{}, p.min_cosine <= 0 ? 1 : 0);
    }
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
