// The neighbourhoods of a cell's birds. Included once for each instruction set.
//
// Each lane is a bird of the cell, and the birds round that cell are shown to all lanes one after
// another. Then each lane meets the few that are near to it. So no sum runs across lanes, and no
// branch depends on a single pair.
#if defined(MURMURATION_LOOK_ROUND_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MURMURATION_LOOK_ROUND_INL
#undef MURMURATION_LOOK_ROUND_INL
#else
#define MURMURATION_LOOK_ROUND_INL
#endif

#include "models/stardisplay/handful-inl.hpp"
#include "models/stardisplay/neighbourhood-inl.hpp"
#include "models/stardisplay/sieve-inl.hpp"

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

// The next three work on copies, which the compiler can keep in registers.

HWY_NOINLINE inline void meet_far(const Observers& observers, const ConstVectors position,
                                  std::span<const std::uint32_t> others,
                                  NeighbourhoodLanes& result) {
    const Observers own = observers;
    NeighbourhoodLanes sums = result;
#pragma GCC unroll 2
    for (const std::uint32_t j : others) {
        sums.add_far(own, splat(position, j));
    }
    result.wide = sums.wide;
    assign(result.twice_directions, sums.twice_directions);
}

HWY_NOINLINE inline void meet_near(const stardisplay::Parameters& p, const Observers& observers,
                                   const ConstVectors position, const ConstVectors heading,
                                   std::span<const std::uint32_t> others,
                                   NeighbourhoodLanes& result) {
    const Observers own = observers;
    NeighbourhoodLanes sums = result;
    std::array<Pair, 64> pairs;
    while (!others.empty()) {
        const std::size_t count = std::min(others.size(), pairs.size());
        for (std::size_t i = 0; i < count; ++i) {
            const Floats3 at = splat(position, others[i]);
            sums.add_near(own, at, splat(heading, others[i]), sums.add_any(own, at), pairs[i]);
        }
        sums.add_pairs(p, own, {pairs.data(), count});
        others = others.subspan(count);
    }
    result = sums;
}

/// meet_far() for birds that may be near. Notes in `handfuls` which lanes they are near to. They
/// are dealt out in turn, which spreads a lane's near birds evenly.
HWY_NOINLINE inline void meet_close(const Observers& observers, const ConstVectors position,
                                    const ConstVectors heading,
                                    std::span<const std::uint32_t> others,
                                    std::span<Handful> handfuls, NeighbourhoodLanes& result) {
    const Observers own = observers;
    NeighbourhoodLanes sums = result;
    for (std::size_t k = 0; k < handfuls.size(); ++k) {
        Indices near = hn::Zero(IndexTag{});
        Indices bit = hn::Set(IndexTag{}, 1);
        for (std::size_t i = k, place = 0; i < others.size(); i += handfuls.size(), ++place) {
            const std::size_t j = others[i];
            const Floats3 at = splat(position, j);
            const Mask is_near = sums.add_any(own, at);
            handfuls[k].set(place, {hn::GetLane(at.x), hn::GetLane(at.y), hn::GetLane(at.z)},
                            heading[j]);
            near = near | hn::IfThenElseZero(hn::RebindMask(IndexTag{}, is_near), bit);
            bit = bit + bit;
        }
        handfuls[k].set_wanted(near);
    }
    result.wide = sums.wide;
    assign(result.twice_directions, sums.twice_directions);
}

/// A lane is near to few of the birds in a handful, so here each lane meets only its own.
HWY_NOINLINE inline void meet_near(const stardisplay::Parameters& p, const Observers& observers,
                                   std::span<const Handful> handfuls, NeighbourhoodLanes& result) {
    const Observers own = observers;
    NeighbourhoodLanes sums = result;
    std::array<Pair, 2 * Handful::size> pairs;
    while (!handfuls.empty()) {
        std::size_t count = 0;
        for (; !handfuls.empty() && count <= Handful::size; handfuls = handfuls.subspan(1)) {
            handfuls.front().deal(
                [&](const Floats3& position, const Floats3& heading, Mask real) HWY_ATTR {
                    Pair& pair = pairs[count++];
                    sums.add_near(own, position, heading, real, pair);
                    pair.squared = hn::IfThenElse(real, pair.squared, splat(no_bird_squared));
                });
        }
        sums.add_pairs(p, own, {pairs.data(), count});
    }
    result = sums;
}

HWY_INLINE void meet_batch(const stardisplay::Parameters& p, const Observers& own,
                           const Sieve& sieve, ConstVectors position, ConstVectors heading,
                           NeighbourhoodLanes& sums) {
    IndexBatch far;
    IndexBatch close;
    const auto [far_count, close_count] = sieve.sift(own, far, close);
    meet_far(own, position, {far.data(), far_count}, sums);
    if constexpr (lanes < 16) {
        meet_near(p, own, position, heading, {close.data(), close_count}, sums);
    } else {
        std::array<Handful, batch_size / Handful::size> room;
        const std::span handfuls(room.data(), (close_count + Handful::size - 1) / Handful::size);
        meet_close(own, position, heading, {close.data(), close_count}, handfuls, sums);
        meet_near(p, own, handfuls, sums);
    }
}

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
