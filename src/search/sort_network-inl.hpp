// A bitonic sorting network for short lists. Highway 1.0's own sort asks the system for a random
// seed at every call, which costs more than sorting 100 keys. Included once for each instruction
// set.
#if defined(MURMURATION_SORT_NETWORK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MURMURATION_SORT_NETWORK_INL
#undef MURMURATION_SORT_NETWORK_INL
#else
#define MURMURATION_SORT_NETWORK_INL
#endif

#include "search/lanes-inl.hpp"

#include <limits>

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

/// Orders each lane i with lane i ^ Partner.
template <std::uint32_t Partner> HWY_INLINE Floats order_lanes(Floats keys) {
    static constexpr std::array<std::int32_t, cell_size> numbers{0, 1, 2,  3,  4,  5,  6,  7,
                                                                 8, 9, 10, 11, 12, 13, 14, 15};
    const auto lane = hn::LoadU(IntegerTag{}, numbers.data());
    const auto partner = hn::Xor(lane, hn::Set(IntegerTag{}, Partner));
    const Floats other = hn::TableLookupLanes(keys, hn::IndicesFromVec(FloatTag{}, partner));
    return hn::IfThenElse(hn::RebindMask(FloatTag{}, lane < partner), hn::Min(keys, other),
                          hn::Max(keys, other));
}

/// Sorts each group of Size lanes that rises and then falls.
template <std::uint32_t Size> HWY_INLINE Floats merge_lanes(Floats keys) {
    if constexpr (Size < 2) {
        return keys;
    } else {
        return merge_lanes<Size / 2>(order_lanes<Size / 2>(keys));
    }
}

template <std::uint32_t Size> HWY_INLINE Floats sort_lanes(Floats keys) {
    if constexpr (Size < 2) {
        return keys;
    } else {
        return merge_lanes<Size / 2>(order_lanes<Size - 1>(sort_lanes<Size / 2>(keys)));
    }
}

/// Sorts two lists of the same length, each by itself. They need room for one more vector.
HWY_INLINE void sort_both(float* first, float* second, std::size_t count) {
    const auto for_both = [&](const auto& step) HWY_ATTR {
        step(first);
        step(second);
    };
    for_both([&](float* keys)
                 HWY_ATTR { store(splat(std::numeric_limits<float>::infinity()), keys + count); });
    for (std::size_t i = 0; i < count; i += lanes) {
        for_both([&](float* keys) HWY_ATTR { store(sort_lanes<lanes>(load(keys + i)), keys + i); });
    }
    for (std::size_t sorted = lanes; sorted < count; sorted *= 2) {
        for (std::size_t reach = sorted; reach >= lanes; reach /= 2) {
            // Two sorted runs are first compared from their far ends inwards.
            const bool mirrored = reach == sorted;
            for (std::size_t high = reach; high < count; high = (high + lanes) | reach) {
                const std::size_t low = high ^ (mirrored ? 2 * reach - lanes : reach);
                for_both([&](float* keys) HWY_ATTR {
                    const Floats a = load(keys + low);
                    const Floats b =
                        mirrored ? hn::Reverse(FloatTag{}, load(keys + high)) : load(keys + high);
                    store(hn::Min(a, b), keys + low);
                    store(hn::Max(a, b), keys + high);
                });
            }
        }
        for (std::size_t i = 0; i < count; i += lanes) {
            for_both([&](float* keys)
                         HWY_ATTR { store(merge_lanes<lanes>(load(keys + i)), keys + i); });
        }
    }
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
