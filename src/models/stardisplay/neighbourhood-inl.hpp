// Neighbourhood::add() of rules.cpp for a vector of birds. Included once for each instruction set.
#if defined(MURMURATION_NEIGHBOURHOOD_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MURMURATION_NEIGHBOURHOOD_INL
#undef MURMURATION_NEIGHBOURHOOD_INL
#else
#define MURMURATION_NEIGHBOURHOOD_INL
#endif

#include "models/stardisplay/parameters.hpp"
#include "search/lane_math-inl.hpp"

#include <limits>
#include <span>

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

using Counts = hn::Vec<IntegerTag>;

struct Observers {
    Floats3 position;
    Floats3 heading;
    Floats range_squared; // negative in a lane that takes no part
};

inline constexpr float no_bird_squared = std::numeric_limits<float>::max();

/// Another bird for each lane.
struct Pair {
    Floats3 direction; // 0 where it is not near
    Floats distance;
    Floats squared;
};

/// A bird meets itself too. That adds nothing to the vectors, and the caller corrects the counts.
/// A near bird is added in parts, so that a loop over one part keeps its sums in registers.
struct NeighbourhoodLanes {
    Counts near;
    Counts seen;
    Counts wide;
    Floats3 crowding;
    Floats3 headings;
    Floats3 attraction;
    Floats3 twice_directions; // which spares each pair a halving
    Floats3 to_nearest;       // a direction, or 0
    Floats nearest_squared;

    HWY_INLINE void clear() {
        near = seen = wide = hn::Zero(IntegerTag{});
        const Floats3 zero = splat(Vec3{0});
        assign(crowding, zero);
        assign(headings, zero);
        assign(attraction, zero);
        assign(twice_directions, zero);
        assign(to_nearest, zero);
        nearest_squared = splat(no_bird_squared);
    }

    /// All there is to add for a bird that is near to no lane.
    HWY_INLINE void add_far(const Observers& own, const Floats3& position) {
        const Floats3 offset = position - own.position;
        const Floats squared = exact_length_squared(offset);
        add_wide(own, offset, squared, twice_inverse_sqrt(squared));
    }

    /// add_far() for a bird at any distance. Returns the lanes that need add_near() as well.
    HWY_INLINE Mask add_any(const Observers& own, const Floats3& position) {
        const Floats3 offset = position - own.position;
        const Floats squared = exact_length_squared(offset);
        add_wide(own, offset, squared,
                 twice_inverse_sqrt(hn::Max(squared, splat(negligible_squared))));
        return squared <= own.range_squared;
    }

    HWY_INLINE void add_near(const Observers& own, const Floats3& position, const Floats3& heading,
                             Mask is_near, Pair& pair) {
        const Floats3 offset = position - own.position;
        const Floats squared = exact_length_squared(offset);
        near = count_in(near, is_near);
        headings = mul_add(hn::IfThenElseZero(is_near, splat(1)), heading - own.heading, headings);
        const Floats per_length = hn::IfThenElseZero(is_near, splat(0.5F)) *
                                  twice_inverse_sqrt(hn::Max(squared, splat(negligible_squared)));
        assign(pair.direction, per_length * offset);
        pair.distance = per_length * squared;
        pair.squared = squared;
    }

    template <bool SeparationBlind>
    HWY_INLINE void add_spacing(const stardisplay::Parameters& p, const Observers& own,
                                const Pair& pair) {
        const Mask is_seen = hn::And(pair.squared <= own.range_squared,
                                     dot(pair.direction, own.heading) >= splat(p.min_cosine));
        seen = count_in(seen, is_seen);
        const Floats gap = pair.distance - splat(2 * p.hard_sphere);
        const Mask attracts = hn::And(is_seen, gap > splat(0));
        attraction = mul_add(hn::IfThenElseZero(attracts, splat(1)), pair.direction, attraction);
        const Floats push =
            binary_gaussian(hn::Max(gap, splat(0)) * splat(gaussian_scale / p.separation_width));
        crowding = mul_add(SeparationBlind ? hn::IfThenElseZero(is_seen, push) : push,
                           pair.direction, crowding);
    }

    HWY_INLINE void add_nearest(const Pair& pair) {
        const Floats squared = hn::IfThenElse(pair.squared > splat(negligible_squared),
                                              pair.squared, splat(no_bird_squared));
        to_nearest = choose(squared < nearest_squared, pair.direction, to_nearest);
        nearest_squared = hn::Min(squared, nearest_squared);
    }

    /// What is left to add after add_near().
    HWY_INLINE void add_pairs(const stardisplay::Parameters& p, const Observers& own,
                              std::span<const Pair> pairs) {
        if (p.separation_blind) {
            for (const Pair& pair : pairs) {
                add_spacing<true>(p, own, pair);
            }
        } else {
            for (const Pair& pair : pairs) {
                add_spacing<false>(p, own, pair);
            }
        }
        if (p.heeds_nearest()) {
            for (const Pair& pair : pairs) {
                add_nearest(pair);
            }
        }
    }

    /// Puts the sums over all of `parts`' lanes into one lane.
    HWY_INLINE void set_lane(Mask lane, const NeighbourhoodLanes& parts) {
        const auto set_count = [&](Counts& count, Counts of_parts) HWY_ATTR {
            count = hn::IfThenElse(hn::RebindMask(IntegerTag{}, lane),
                                   hn::SumOfLanes(IntegerTag{}, of_parts), count);
        };
        const auto set_sum = [&](Floats3& sum, const Floats3& v) HWY_ATTR {
            sum = choose(lane, splat({lane_sum(v.x), lane_sum(v.y), lane_sum(v.z)}), sum);
        };
        set_count(near, parts.near);
        set_count(seen, parts.seen);
        set_count(wide, parts.wide);
        set_sum(crowding, parts.crowding);
        set_sum(headings, parts.headings);
        set_sum(attraction, parts.attraction);
        set_sum(twice_directions, parts.twice_directions);
        const Floats least = splat(lane_min(parts.nearest_squared));
        const Mask best = only_lane(std::countr_zero(mask_bits(parts.nearest_squared == least)));
        set_sum(to_nearest, choose(best, parts.to_nearest, splat(Vec3{0})));
        nearest_squared = hn::IfThenElse(lane, least, nearest_squared);
    }

private:
    static HWY_INLINE Counts count_in(Counts count, Mask chosen) {
        return count - hn::BitCast(IntegerTag{}, hn::VecFromMask(FloatTag{}, chosen)); // −1 or 0
    }

    HWY_INLINE void add_wide(const Observers& own, const Floats3& offset, Floats squared,
                             Floats twice_per_length) {
        const Mask is_wide = squared <= splat(4) * own.range_squared;
        wide = count_in(wide, is_wide);
        twice_directions =
            mul_add(hn::IfThenElseZero(is_wide, twice_per_length), offset, twice_directions);
    }
};

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
