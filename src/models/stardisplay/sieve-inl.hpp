// Which birds a cell's birds must meet. Included once for each instruction set.
#if defined(MURMURATION_SIEVE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MURMURATION_SIEVE_INL
#undef MURMURATION_SIEVE_INL
#else
#define MURMURATION_SIEVE_INL
#endif

#include "models/stardisplay/neighbourhood-inl.hpp"
#include "search/grid_scan-inl.hpp"

#include <utility>

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

/// m². A bird this close never counts as far, so the distance to a far one can be divided by.
inline constexpr float least_range_squared = 1e-12F;

/// (distance/range)² from each observer, multiplied out into four terms and a constant, and rounded
/// down by more than the error of that. Places are relative to an origin nearby.
class Closeness {
public:
    HWY_NOINLINE Closeness(const Observers& own, const Floats3& origin) {
        const Mask takes_part = own.range_squared >= splat(0);
        const Floats3 at = choose(takes_part, own.position - origin, splat(Vec3{0}));
        const Floats scale = hn::IfThenElseZero(
            takes_part, splat(1) / hn::Max(own.range_squared, splat(least_range_squared)));
        const Floats constant = hn::MulSub(scale * dot(at, at), splat(1 - 1e-5F), splat(1e-4F));
        store(hn::IfThenElse(takes_part, constant, splat(out_of_range)), constant_.data());
        store(scale, per_square_.data());
        store((splat(-2) * scale) * at, {per_x_.data(), per_y_.data(), per_z_.data()}, 0);
    }

    /// For a place in each lane, the least over all observers.
    HWY_INLINE Floats least(const Floats3& at) const {
        const Floats squared = dot(at, at);
        Floats lowest = splat(out_of_range);
#pragma GCC unroll 16
        for (std::size_t i = 0; i < lanes; ++i) {
            Floats sum = hn::MulAdd(splat(per_x_[i]), at.x, splat(constant_[i]));
            sum = hn::MulAdd(splat(per_y_[i]), at.y, sum);
            sum = hn::MulAdd(splat(per_z_[i]), at.z, sum);
            sum = hn::MulAdd(splat(per_square_[i]), squared, sum);
            lowest = min_by_bits(lowest, sum);
        }
        return lowest;
    }

private:
    static constexpr float out_of_range = 5;

    std::array<float, lanes> constant_;
    std::array<float, lanes> per_x_;
    std::array<float, lanes> per_y_;
    std::array<float, lanes> per_z_;
    std::array<float, lanes> per_square_;
};

/// A batch of the birds inside a reach of balls, in rising order, and placed relative to its
/// centre.
class Sieve {
public:
    /// Calls visit(sieve) for each batch.
    template <class Visit>
    static HWY_INLINE void gather(const CellGrid& grid, const Reach& reach, const Visit& visit) {
        Sieve batch;
        assign(batch.origin_, splat(0.5F) * (reach.low + reach.high));
        for_each_cell_list(grid, reach, [&](BoxList cells) HWY_ATTR {
            while (HWY_UNLIKELY(!batch.add_cells(grid.position(), reach, cells))) {
                batch.close(grid.size());
                visit(batch);
                batch.count_ = 0;
            }
            return true;
        });
        batch.close(grid.size());
        visit(batch);
    }

    /// Lists those that may be within the range of an observer as near, and the others that may be
    /// within twice the range of one as far. Returns the lengths of `far` and `near`.
    HWY_NOINLINE std::pair<std::size_t, std::size_t> sift(const Observers& own, IndexBatch& far,
                                                          IndexBatch& near) const {
        const Closeness closeness(own, origin_);
        const std::size_t count = count_;
        alignas(64) Coordinates leasts; // two short loops overlap better than one long
        for (std::size_t i = 0; i < count; i += lanes) {
            store(closeness.least(load({x_.data(), y_.data(), z_.data()}, i)), leasts.data() + i);
        }
        std::size_t far_count = 0;
        std::size_t near_count = 0;
        for (std::size_t i = 0; i < count; i += lanes) {
            const Floats least = load(leasts.data() + i);
            const Mask is_near = least <= splat(1);
            const Mask is_far = hn::AndNot(is_near, least <= splat(4));
            const Indices index = hn::LoadU(IndexTag{}, index_.data() + i);
            store_chosen(index, is_far, far.data() + far_count);
            store_chosen(index, is_near, near.data() + near_count);
            far_count += count_chosen(is_far);
            near_count += count_chosen(is_near);
        }
        return {far_count, near_count};
    }

private:
    static constexpr float nowhere = 1e18F; // m; its square is still finite

    /// Takes cells off the list, and says whether there was room for all.
    HWY_NOINLINE bool add_cells(ConstVectors position, const Reach& reach, BoxList& cells) {
        Floats3 origin;
        assign(origin, origin_);
        const Floats3 half = splat(0.5F) * (reach.high - reach.low);
        const Floats radius_squared = reach.radius_squared;
        const auto beyond = [](Floats at, Floats edge)
                                HWY_ATTR { return max_by_bits(hn::Abs(at) - edge, splat(0)); };
        std::size_t count = count_;
        BoxList rest = cells;
        for (; !rest.empty() && count + cell_size <= batch_size; rest = rest.subspan(1)) {
            const std::size_t cell = rest.front() * cell_size;
#pragma GCC unroll 4
            for (std::size_t i = 0; i < cell_size; i += lanes) {
                // Reach::holds(), rounded otherwise. A reach of balls has room for that.
                const Floats3 at = load(position, cell + i) - origin;
                const Floats3 gap{beyond(at.x, half.x), beyond(at.y, half.y), beyond(at.z, half.z)};
                const Mask inside = dot(gap, gap) <= radius_squared;
                store_chosen(indices_from(cell + i), inside, index_.data() + count);
                store_chosen(at.x, inside, x_.data() + count);
                store_chosen(at.y, inside, y_.data() + count);
                store_chosen(at.z, inside, z_.data() + count);
                count += count_chosen(inside);
            }
        }
        count_ = count;
        cells = rest;
        return rest.empty();
    }

    /// Drops what came from the columns' padding, and fills up the last vector.
    HWY_INLINE void close(std::size_t birds) {
        while (count_ > 0 && index_[count_ - 1] >= birds) {
            --count_;
        }
        store(splat(Vec3{nowhere}), {x_.data(), y_.data(), z_.data()}, count_);
        hn::StoreU(hn::Zero(IndexTag{}), IndexTag{}, index_.data() + count_);
    }

    using Coordinates = std::array<float, batch_size + cell_size>;

    alignas(64) IndexBatch index_;
    alignas(64) Coordinates x_;
    alignas(64) Coordinates y_;
    alignas(64) Coordinates z_;
    Floats3 origin_;
    std::size_t count_ = 0;
};

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
