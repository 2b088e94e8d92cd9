// The birds round one cell, gathered once for its 16 birds. Included once for each instruction set.
#if defined(MURMURATION_SHORTLIST_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MURMURATION_SHORTLIST_INL
#undef MURMURATION_SHORTLIST_INL
#else
#define MURMURATION_SHORTLIST_INL
#endif

#include "search/grid_scan-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

HWY_INLINE Mask is_not(std::size_t bird, Indices index) {
    const Indices own = hn::Set(IndexTag{}, static_cast<std::uint32_t>(bird));
    return hn::Not(hn::RebindMask(FloatTag{}, index == own));
}

/// Calls visit(index, position, other) for the vectors that the reach touches, until it returns
/// false. `other` leaves out the padding and `bird`.
template <class Visit>
HWY_INLINE void for_each_other(const CellGrid& grid, const Reach& reach, std::size_t bird,
                               const Visit& visit) {
    for_each_vector(grid, reach, [&](std::size_t first, const Floats3& at, Mask real) HWY_ATTR {
        const Indices index = indices_from(first);
        return visit(index, at, hn::And(real, is_not(bird, index)));
    });
}

class Shortlist {
public:
    /// So many birds past the last can be read. Their positions are NaN, out of everyone's reach.
    static constexpr std::size_t padding = 3 * lanes;

    /// Takes the birds within `radius` of the cell that starts with bird `first`.
    HWY_INLINE void gather(const CellGrid& grid, std::size_t first, float radius) {
        const Boxes& cells = grid.levels().front();
        const std::size_t cell = first / cell_size;
        gather(grid, {splat({cells.low[0][cell], cells.low[1][cell], cells.low[2][cell]}),
                      splat({cells.high[0][cell], cells.high[1][cell], cells.high[2][cell]}),
                      splat(square(radius))});
    }

    HWY_INLINE void gather(const CellGrid& grid, const Reach& reach) {
        count_ = 0;
        complete_ = for_each_cell_list(
            grid, reach, [&](BoxList cells) HWY_ATTR { return take(grid, reach, cells); });
        for (std::size_t i = count_; i < count_ + padding; i += lanes) {
            store(splat(Vec3{std::numeric_limits<float>::quiet_NaN()}),
                  {x_.data(), y_.data(), z_.data()}, i);
            hn::StoreU(hn::Zero(IndexTag{}), IndexTag{}, index_.data() + i);
        }
    }

    /// False where there were too many to hold; each bird must then search for itself.
    HWY_INLINE bool is_complete() const { return complete_; }

    HWY_INLINE std::size_t size() const { return count_; }
    HWY_INLINE Indices index(std::size_t first) const {
        return hn::Load(IndexTag{}, index_.data() + first);
    }
    HWY_INLINE Floats3 position(std::size_t first) const {
        return load({x_.data(), y_.data(), z_.data()}, first);
    }

    /// Like the free for_each_other, except that the padding is a NaN position.
    template <class Visit>
    HWY_INLINE void for_each_other(std::size_t bird, const Visit& visit) const {
        for (std::size_t i = 0, count = count_; i < count; i += lanes) {
            if (!visit(index(i), position(i), is_not(bird, index(i)))) {
                return;
            }
        }
    }

private:
    /// The reach is a copy, which no store to the lists can change, so it stays in registers.
    HWY_INLINE bool take(const CellGrid& grid, const Reach reach, BoxList cells) {
        const ConstVectors position = grid.position();
        const std::size_t size = grid.size();
        std::size_t count = count_;
        for (; !cells.empty() && count < capacity; cells = cells.subspan(1)) {
            const std::size_t cell = cells.front() * cell_size;
#pragma GCC unroll 4
            for (std::size_t i = 0; i < cell_size; i += lanes) {
                const Floats3 at = load(position, cell + i);
                const Mask inside = reach.holds(at);
                store_chosen(indices_from(cell + i), inside, index_.data() + count);
                store_chosen(at.x, inside, x_.data() + count);
                store_chosen(at.y, inside, y_.data() + count);
                store_chosen(at.z, inside, z_.data() + count);
                count += count_chosen(inside);
            }
        }
        while (count > 0 && index_[count - 1] >= size) {
            --count; // the columns' padding
        }
        count_ = count;
        return cells.empty();
    }

    static constexpr std::size_t capacity = 1536;
    template <class T> using List = std::array<T, capacity + cell_size + padding>;

    alignas(64) List<std::uint32_t> index_;
    alignas(64) List<float> x_;
    alignas(64) List<float> y_;
    alignas(64) List<float> z_;
    std::size_t count_ = 0;
    bool complete_ = false;
};

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
