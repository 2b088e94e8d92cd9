// A few birds, from which each lane can pick its own. Included once for each instruction set.
#if defined(MURMURATION_HANDFUL_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MURMURATION_HANDFUL_INL
#undef MURMURATION_HANDFUL_INL
#else
#define MURMURATION_HANDFUL_INL
#endif

#include "search/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

/// So few that they lie in registers, where picking is far quicker than from memory.
class Handful {
public:
    static constexpr std::size_t size = 2 * lanes;

    HWY_INLINE void set(std::size_t place, const Vec3& position, const Vec3& heading) {
        position_.set(place, position);
        heading_.set(place, heading);
    }

    /// Bit i of a lane says whether it wants the bird at place i.
    HWY_INLINE void set_wanted(Indices bits) { wanted_ = bits; }

    /// Calls visit(position, heading, real) with each lane's next wanted bird, until no lane has
    /// one. Where `real` is false, the bird is the first.
    template <class Visit> HWY_INLINE void deal(const Visit& visit) const {
        const auto has_any = [](Indices bits) HWY_ATTR {
            return hn::RebindMask(FloatTag{}, bits != hn::Zero(IndexTag{}));
        };
        for (Indices rest = wanted_; any(has_any(rest));) {
            const Indices later = rest & (rest - hn::Set(IndexTag{}, 1));
            const Indices place = place_of_bit(hn::Max(rest ^ later, hn::Set(IndexTag{}, 1)));
            visit(position_.at(place), heading_.at(place), has_any(rest));
            rest = later;
        }
    }

private:
    /// A power of two is its float's exponent. The sign of bit 31 lands above the five bits in use.
    static HWY_INLINE Indices place_of_bit(Indices bit) {
        const Floats power = hn::ConvertTo(FloatTag{}, hn::BitCast(IntegerTag{}, bit));
        return hn::ShiftRight<23>(hn::BitCast(IndexTag{}, power)) - hn::Set(IndexTag{}, 127);
    }

    struct Table {
        std::array<float, size> x;
        std::array<float, size> y;
        std::array<float, size> z;

        HWY_INLINE void set(std::size_t place, const Vec3& v) {
            Vectors{x.data(), y.data(), z.data()}.set(place, v);
        }

        HWY_INLINE Floats3 at(Indices place) const {
            const auto lane =
                hn::IndicesFromVec(FloatTag{}, place & hn::Set(IndexTag{}, lanes - 1));
            const Mask upper =
                hn::RebindMask(FloatTag{}, hn::TestBit(place, hn::Set(IndexTag{}, lanes)));
            const auto pick = [&](const float* column) HWY_ATTR {
                return hn::IfThenElse(upper, hn::TableLookupLanes(load(column + lanes), lane),
                                      hn::TableLookupLanes(load(column), lane));
            };
            return {pick(x.data()), pick(y.data()), pick(z.data())};
        }
    };

    Indices wanted_;
    Table position_;
    Table heading_;
};

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
