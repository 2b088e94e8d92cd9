// The edges that the bodies themselves see, with one eye a lane. Eyes that are next to each other
// in height see nearly the same bodies, so each body is shown to all lanes at once.
#include "search/plane_view_kernel.hpp"
#include "search/simd_targets.hpp"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/plane_edges_kernel.cpp"
#include <hwy/foreach_target.h>

#include "search/lane_ranking-inl.hpp"
#include "search/shadows-inl.hpp"

#include <hwy/cache_control.h>

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

struct PlaneVectors {
    Floats x;
    Floats y;
};

HWY_INLINE Floats dot(const PlaneVectors& a, const PlaneVectors& b) {
    return hn::MulAdd(a.x, b.x, a.y * b.y);
}

/// All bits set in the lanes whose highest bit is.
HWY_INLINE Keys spread_sign(Keys keys) {
    return hn::BitCast(IndexTag{}, hn::ShiftRight<31>(hn::BitCast(IntegerTag{}, keys)));
}

// A bearing is held as the tangent of its half, which rises once round the circle from the rear,
// and takes one division to find and one to turn into a direction. Its key is an integer that rises
// with it, since more of a processor's units can order those. No number has the lowest or the
// highest key.

HWY_INLINE Keys key_of(Floats half_tangent) {
    const Keys bits = hn::BitCast(IndexTag{}, half_tangent);
    return bits ^ (spread_sign(bits) | hn::SignBit(IndexTag{}));
}

/// Always finite, and so is its square.
HWY_INLINE Floats half_tangent_of(Keys key) {
    constexpr float rear = 1e15F;
    const Keys kept = hn::Clamp(key, key_of(splat(-rear)), key_of(splat(rear)));
    return hn::BitCast(FloatTag{}, kept ^ (hn::Not(spread_sign(kept)) | hn::SignBit(IndexTag{})));
}

/// The skies of one vector of eyes.
class LaneSkies {
public:
    static constexpr std::size_t capacity = 1024; // bodies

    /// Of the bodies from `begin` to `end`, as those of the vector at `first` see them.
    template <bool Round>
    HWY_NOINLINE HWY_FLATTEN void cast(const PlaneBodies& bodies, std::size_t first,
                                       std::size_t begin, std::size_t end) {
        const BodyShape shape = bodies.shape;
        const ConstVectors position = bodies.positions();
        const ConstVectors heading = bodies.headings();
        const Floats3 eye = load(position, first);
        const std::size_t rows = end - begin;
        // Two short loops overlap better than one long. The first leaves each radius and tangent in
        // the tables, with a negative tangent where there is no shadow.
        for (std::size_t row = 0; row < rows; ++row) {
            const Discs disc = discs_of(shape, Round, splat(position, begin + row) - eye,
                                        [&]() HWY_ATTR { return splat(heading, begin + row); });
            const Floats tangent = disc.tangent_squared * inverse_sqrt(disc.tangent_squared);
            starts_[row] = hn::BitCast(IndexTag{}, hn::Sqrt(disc.radius_squared));
            ends_[row] = hn::BitCast(IndexTag{}, hn::IfThenElse(disc.casts, tangent, splat(-1)));
        }
        Keys dark_until = hn::Zero(IndexTag{});
        for (std::size_t row = 0; row < rows; ++row) {
            const Floats x = splat(position.x[begin + row]) - eye.x;
            const Floats y = splat(position.y[begin + row]) - eye.y;
            const Floats radius = hn::BitCast(FloatTag{}, starts_[row]);
            const Floats tangent = hn::BitCast(FloatTag{}, ends_[row]);
            const Keys absent = spread_sign(ends_[row]);
            // Half-tangents: (y ∓ radius)/(tangent + x), which behind the eye would lose its
            // digits, and there is taken as (tangent − x)/(y ± radius).
            const Mask behind = x < splat(0);
            const Floats way = tangent + hn::Abs(x);
            const Floats right = y - radius;
            const Floats left = y + radius;
            const Keys start =
                key_of(hn::IfThenElse(behind, way, right) / hn::IfThenElse(behind, left, way)) |
                absent;
            const Keys stop =
                key_of(hn::IfThenElse(behind, way, left) / hn::IfThenElse(behind, right, way)) |
                absent;
            // A shadow across the rear never ends, and darkens the first bearings too.
            const Keys across = spread_sign(hn::AndNot(stop, start));
            dark_until = hn::Max(dark_until, stop & across);
            starts_[row] = start;
            ends_[row] = stop | across;
        }
        dark_until_ = dark_until;
        rows_ = rows;
    }

    HWY_INLINE void sort() {
        sort_table(starts_, rows_);
        sort_table(ends_, rows_);
    }

    struct EdgeLanes {
        PlaneVectors sum;
        Keys count;
    };

    /// Sums the edges in the lanes that or_blind(direction, lanes to skip) does not skip. With
    /// starts and ends sorted apart, the sky is light from an end to the next start if as many
    /// shadows have ended as have started.
    template <class OrBlind> HWY_INLINE EdgeLanes edges(const OrBlind& or_blind) const {
        PlaneVectors sum{splat(0), splat(0)};
        Keys count = hn::Set(IndexTag{}, static_cast<std::uint32_t>(2 * rows_));
        const auto add = [&](Keys key, hn::Mask<IndexTag> no_edge) HWY_ATTR {
            // The direction is (scale − 1, scale·t). The ones are taken off at the end.
            const Floats t = half_tangent_of(key);
            const Floats scale = splat(2) / hn::MulAdd(t, t, splat(1));
            const Mask skipped =
                or_blind({scale - splat(1), scale * t}, hn::RebindMask(FloatTag{}, no_edge));
            const Floats weight = hn::IfThenZeroElse(skipped, scale);
            sum = {sum.x + weight, hn::MulAdd(weight, t, sum.y)};
            count = count + hn::BitCast(IndexTag{}, hn::VecFromMask(FloatTag{}, skipped));
        };
        // The eye's own body casts no shadow, so the last start is the highest key.
        const Keys never = highest_keys();
        const Keys dark_until = dark_until_;
        const auto first_shut = hn::Max(dark_until, starts_[0]) == dark_until;
        add(dark_until, hn::Or(first_shut, dark_until == hn::Zero(IndexTag{})));
        add(starts_[0], hn::Or(first_shut, starts_[0] == never));
        for (std::size_t row = 1; row < rows_; ++row) {
            const Keys from = hn::Max(ends_[row - 1], dark_until);
            const Keys to = starts_[row];
            const auto shut = hn::Max(from, to) == from;
            add(from, shut);
            add(to, hn::Or(shut, to == never));
        }
        return {{sum.x - hn::ConvertTo(FloatTag{}, hn::BitCast(IntegerTag{}, count)), sum.y},
                count};
    }

private:
    KeyRows<capacity> starts_;
    KeyRows<capacity> ends_;
    Keys dark_until_;
    std::size_t rows_ = 0;
};

HWY_INLINE LaneSkies::EdgeLanes edges_in_sight(const EdgeJob& job, const LaneSkies& skies,
                                               std::size_t first, std::size_t eyes) {
    if (job.min_cosine <= -1) {
        return skies.edges([](const PlaneVectors& /*edge*/, Mask skipped)
                               HWY_ATTR { return skipped; });
    }
    std::array<float, lanes> forward{};
    std::array<float, lanes> left{};
    for (std::size_t lane = 0; lane < eyes; ++lane) {
        const Vec3& heading = job.heading[job.bodies.index(first + lane)];
        forward[lane] = glm::dot(heading, job.plane.forward);
        left[lane] = glm::dot(heading, job.plane.left);
    }
    const PlaneVectors heading{load(forward.data()), load(left.data())};
    const Floats least = splat(job.min_cosine);
    return skies.edges([&](const PlaneVectors& edge, Mask skipped)
                           HWY_ATTR { return hn::Or(skipped, dot(edge, heading) < least); });
}

void add_edges_in_lanes(const EdgeJob& job, std::size_t begin, std::size_t end,
                        FunctionRef<void(std::size_t)> look_alone) {
    const PlaneBodies& bodies = job.bodies;
    const float* height = bodies.position[2].data();
    const float reach = bodies.shape.largest_radius();
    LaneSkies skies;
    const float* lowest = std::lower_bound(height, height + begin, height[begin] - reach);
    const float* above = std::upper_bound(lowest, height + bodies.count, height[begin] + reach);
    for (std::size_t first = begin; first < end; first += lanes) {
        const std::size_t eyes = std::min(lanes, end - first);
        while (*lowest < height[first] - reach) {
            ++lowest;
        }
        while (above < height + bodies.count && *above <= height[first + eyes - 1] + reach) {
            ++above;
        }
        if (static_cast<std::size_t>(above - lowest) > LaneSkies::capacity) {
            for (std::size_t lane = 0; lane < eyes; ++lane) {
                look_alone(first + lane);
            }
            continue;
        }
        for (std::size_t lane = 0; lane < eyes; ++lane) {
            hwy::Prefetch(&job.edges[bodies.index(first + lane)]);
        }
        const auto from = static_cast<std::size_t>(lowest - height);
        const auto to = static_cast<std::size_t>(above - height);
        if (bodies.shape.is_round()) {
            skies.cast<true>(bodies, first, from, to);
        } else {
            skies.cast<false>(bodies, first, from, to);
        }
        skies.sort();
        const auto [sum, count] = edges_in_sight(job, skies, first, eyes);
        std::array<float, lanes> forward{};
        std::array<float, lanes> left{};
        std::array<std::uint32_t, lanes> counts{};
        store(sum.x, forward.data());
        store(sum.y, left.data());
        hn::StoreU(count, IndexTag{}, counts.data());
        for (std::size_t lane = 0; lane < eyes; ++lane) {
            job.edges[bodies.index(first + lane)] +=
                {forward[lane] * job.plane.forward + left[lane] * job.plane.left, counts[lane]};
        }
    }
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace murmuration {

HWY_EXPORT(add_edges_in_lanes);

void add_edges_of(const EdgeJob& job, std::size_t begin, std::size_t end,
                  FunctionRef<void(std::size_t)> look_alone) {
    HWY_DYNAMIC_DISPATCH(add_edges_in_lanes)(job, begin, end, look_alone);
}

} // namespace murmuration
#endif
