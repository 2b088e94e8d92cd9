// Neighbourhood::add() of rules.cpp for a vector of birds. Included once for each instruction set.
//
// Each lane is a bird of one cell, and the birds round that cell are shown to all lanes one after
// another. So no sum runs across lanes, and no branch depends on a single pair.
#if defined(MURMURATION_NEIGHBOURHOOD_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MURMURATION_NEIGHBOURHOOD_INL
#undef MURMURATION_NEIGHBOURHOOD_INL
#else
#define MURMURATION_NEIGHBOURHOOD_INL
#endif

#include "models/stardisplay/parameters.hpp"
#include "search/grid_scan-inl.hpp"
#include "search/lane_math-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

struct Observers {
    Floats3 position;
    Floats3 heading;
    Floats range_squared; // negative in a lane that takes no part
};

/// A bird meets itself too. That adds nothing to the vectors, and the caller corrects the counts.
struct NeighbourhoodLanes {
    Floats near;
    Floats seen;
    Floats wide;
    Floats3 crowding;
    Floats3 headings;
    Floats3 attraction;
    Floats3 directions;
    Floats3 nearest;
    Floats nearest_squared;

    static HWY_INLINE NeighbourhoodLanes empty() {
        const Floats3 zero = splat(Vec3{0});
        return {zero.x, zero.x, zero.x,
                zero,   zero,   zero,
                zero,   zero,   splat(std::numeric_limits<float>::max())};
    }

    /// Returns the lanes for which the other bird is near.
    HWY_INLINE Mask add_wide(const Observers& own, const Floats3& position) {
        const Floats3 offset = position - own.position;
        const Floats squared = exact_length_squared(offset);
        const Mask is_wide = squared <= splat(4) * own.range_squared;
        wide = count_in(wide, is_wide);
        directions =
            mul_add(hn::IfThenElseZero(is_wide, inverse_length(squared)), offset, directions);
        return squared <= own.range_squared;
    }

    HWY_INLINE void add_near(const stardisplay::Parameters& p, const Observers& own,
                             const Floats3& position, const Floats3& heading) {
        const Floats3 offset = position - own.position;
        const Floats squared = exact_length_squared(offset);
        const Floats per_length = inverse_length(squared);
        const Floats gap = hn::MulSub(squared, per_length, splat(2 * p.hard_sphere));
        const Mask is_near = squared <= own.range_squared;
        const Mask is_seen =
            hn::And(is_near, dot(offset, own.heading) * per_length >= splat(p.min_cosine));
        const Floats one_if_near = hn::IfThenElseZero(is_near, splat(1));
        const Floats push = gaussian(hn::Max(gap, splat(0)) * splat(1 / p.separation_width));
        const Mask pushes = p.separation_blind ? is_seen : is_near;
        near = near + one_if_near;
        seen = count_in(seen, is_seen);
        headings = mul_add(one_if_near, heading - own.heading, headings);
        crowding = mul_add(hn::IfThenElseZero(pushes, push * per_length), offset, crowding);
        attraction = mul_add(hn::IfThenElseZero(hn::And(is_seen, gap > splat(0)), per_length),
                             offset, attraction);
        if (p.heeds_nearest()) {
            const Mask nearer = hn::And(hn::And(is_near, squared > splat(negligible_squared)),
                                        squared < nearest_squared);
            nearest = choose(nearer, offset, nearest);
            nearest_squared = hn::IfThenElse(nearer, squared, nearest_squared);
        }
    }

    /// Puts the sums over all of `parts`' lanes into one lane.
    HWY_INLINE void set_lane(Mask lane, const NeighbourhoodLanes& parts) {
        const auto total = [](const Floats3& v) HWY_ATTR {
            return splat({lane_sum(v.x), lane_sum(v.y), lane_sum(v.z)});
        };
        near = hn::IfThenElse(lane, splat(lane_sum(parts.near)), near);
        seen = hn::IfThenElse(lane, splat(lane_sum(parts.seen)), seen);
        wide = hn::IfThenElse(lane, splat(lane_sum(parts.wide)), wide);
        crowding = choose(lane, total(parts.crowding), crowding);
        headings = choose(lane, total(parts.headings), headings);
        attraction = choose(lane, total(parts.attraction), attraction);
        directions = choose(lane, total(parts.directions), directions);
        const Mask best = parts.nearest_squared == splat(lane_min(parts.nearest_squared));
        const Mask first_best = only_lane(std::countr_zero(mask_bits(best)));
        nearest = choose(lane, total(choose(first_best, parts.nearest, splat(Vec3{0}))), nearest);
    }

private:
    static HWY_INLINE Floats count_in(Floats count, Mask chosen) {
#if HWY_TARGET <= HWY_AVX3
        return hn::IfThenElse(chosen, count + splat(1), count); // one masked instruction
#else
        return count + hn::IfThenElseZero(chosen, splat(1)); // a blend would be slower
#endif
    }

    static HWY_INLINE Floats inverse_length(Floats squared) {
        return inverse_sqrt(hn::Max(squared, splat(negligible_squared)));
    }
};

/// Shows a batch of birds to all lanes: first for the wide sums, which also picks out the few birds
/// that are near to any lane, and then those few for the dearer near sums.
HWY_NOINLINE inline void meet_batch(const stardisplay::Parameters& parameters,
                                    const Observers& observers, ConstVectors position,
                                    ConstVectors heading, std::span<const std::uint32_t> batch,
                                    NeighbourhoodLanes& result) {
    const stardisplay::Parameters p = parameters;
    const Observers own = observers;
    NeighbourhoodLanes sums = result;
    IndexBatch near;
    std::size_t near_count = 0;
    for (const std::uint32_t j : batch) {
        near[near_count] = j;
        near_count += static_cast<std::size_t>(any(sums.add_wide(own, splat(position, j))));
    }
    for (const std::uint32_t j : std::span(near.data(), near_count)) {
        sums.add_near(p, own, splat(position, j), splat(heading, j));
    }
    result = sums;
}

/// For a bird that shares little with its cell, the lanes are the other birds instead.
HWY_NOINLINE inline NeighbourhoodLanes meet_alone(const stardisplay::Parameters& p,
                                                  const CellGrid& grid, ConstVectors heading,
                                                  std::size_t bird, float range) {
    NeighbourhoodLanes parts = NeighbourhoodLanes::empty();
    Observers own{splat(grid.position(), bird), splat(heading, bird)};
    const Reach reach = reach_of_ball(own.position, square(2 * range));
    for_each_vector(grid, reach, [&](std::size_t first, const Floats3& at, Mask real) HWY_ATTR {
        own.range_squared = hn::IfThenElse(real, splat(square(range)), splat(-1));
        const Floats3 position = choose(real, at, own.position); // the padding may hold anything
        if (any(parts.add_wide(own, position))) {
            parts.add_near(p, own, position, choose(real, load(heading, first), own.heading));
        }
        return true;
    });
    return parts;
}

/// The sums for the vector of birds at `first`, without the birds themselves.
HWY_INLINE NeighbourhoodLanes look_round(const stardisplay::Parameters& p, const CellGrid& grid,
                                         ConstVectors heading, const float* ranges,
                                         std::size_t first) {
    const Mask real = lanes_before(grid.size(), first);
    const Floats range = hn::IfThenElseZero(real, load(ranges + first));
    const Floats3 position = load(grid.position(), first);

    // One straggler's long range would make all lanes meet every bird within it.
    const float mean_range = lane_sum(range) / static_cast<float>(count_chosen(real));
    Mask together = hn::And(real, range <= splat(1.6F * mean_range));
    const Reach reach = reach_of_balls(position, range + range, together);

    NeighbourhoodLanes sums = NeighbourhoodLanes::empty();
    if (is_compact(reach)) {
        const Observers own{position, load(heading, first),
                            hn::IfThenElse(together, range * range, splat(-1))};
        for_each_batch(grid, reach, [&](std::span<const std::uint32_t> batch) HWY_ATTR {
            meet_batch(p, own, grid.position(), heading, batch, sums);
        });
    } else {
        together = lanes_before(0, 0);
    }
    for (std::uint32_t alone = mask_bits(hn::AndNot(together, real)); alone != 0;
         alone &= alone - 1) {
        const int lane = std::countr_zero(alone);
        sums.set_lane(only_lane(lane),
                      meet_alone(p, grid, heading, first + lane, ranges[first + lane]));
    }
    sums.near = sums.near - splat(1);
    sums.wide = sums.wide - splat(1);
    sums.seen = sums.seen - splat(p.min_cosine <= 0 ? 1 : 0);
    return sums;
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
