// A vector of birds meets a batch of others. Included once for each instruction set.
//
// Each lane is a bird, and the others are shown to all lanes one after another. So no sum runs
// across lanes, and no branch depends on a single pair.
#if defined(MURMURATION_MEET_BATCH_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MURMURATION_MEET_BATCH_INL
#undef MURMURATION_MEET_BATCH_INL
#else
#define MURMURATION_MEET_BATCH_INL
#endif

#include "models/stardisplay/handful-inl.hpp"
#include "models/stardisplay/neighbourhood-inl.hpp"
#include "models/stardisplay/sieve-inl.hpp"

#include <algorithm>

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

// The loops work on copies, which the compiler can keep in registers.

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

/// meet_far() for birds that may be near. Notes in `handfuls` which lanes they are near to. The
/// handfuls take them in turn, which spreads a lane's near birds evenly.
HWY_NOINLINE inline void fill_handfuls(const Observers& observers, const ConstVectors position,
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
HWY_NOINLINE inline void meet_handfuls(const stardisplay::Parameters& p, const Observers& observers,
                                       std::span<const Handful> handfuls,
                                       NeighbourhoodLanes& result) {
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
    IndexBatch near;
    const auto [far_count, near_count] = sieve.sift(own, far, near);
    meet_far(own, position, {far.data(), far_count}, sums);
    if constexpr (lanes < 16) { // fewer lanes waste less, and picking costs more than it saves
        meet_near(p, own, position, heading, {near.data(), near_count}, sums);
    } else {
        std::array<Handful, batch_size / Handful::size> room;
        const std::span handfuls(room.data(), (near_count + Handful::size - 1) / Handful::size);
        fill_handfuls(own, position, heading, {near.data(), near_count}, handfuls, sums);
        meet_handfuls(p, own, handfuls, sums);
    }
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
