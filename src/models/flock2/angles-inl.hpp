// core/angles.hpp with one bird a lane. Included once for each instruction set.
#if defined(MURMURATION_ANGLES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef MURMURATION_ANGLES_INL
#undef MURMURATION_ANGLES_INL
#else
#define MURMURATION_ANGLES_INL
#endif

#include "search/lane_math-inl.hpp"

#include <limits>

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

HWY_INLINE Floats angle_of(Floats x, Floats y) {
    const Floats along = hn::Abs(x);
    const Floats across = hn::Abs(y);
    const Floats t = hn::Min(along, across) /
                     hn::Max(hn::Max(along, across), splat(std::numeric_limits<float>::min()));
    const Floats in_octant =
        t * polynomial(t * t, 1, -0.3333314528F, 0.1999355085F, -0.1420889944F, 0.1065626393F,
                       -0.0752896400F, 0.0429096138F, -0.0161657367F, 0.0028662257F);
    const Floats in_quadrant = hn::IfThenElse(along < across, splat(pi / 2) - in_octant, in_octant);
    return hn::CopySign(hn::IfThenElse(x < splat(0), splat(pi) - in_quadrant, in_quadrant), y);
}

/// For any angle.
HWY_INLINE Floats wrap_angle(Floats angle) {
    return angle - splat(2 * pi) * hn::Round(angle * splat(1 / (2 * pi)));
}

HWY_INLINE Floats3 cross_product(const Floats3& a, const Floats3& b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

HWY_INLINE Floats3 rotated(const Floats3& v, const Floats3& axis, Floats angle) {
    const auto [sine, cosine] = sine_cosine(splat(0.5F) * wrap_angle(angle));
    const Floats3 swing = (sine + sine) * cross_product(axis, v);
    return mul_add(sine, cross_product(axis, swing), mul_add(cosine, swing, v));
}

HWY_INLINE Floats3 part_across(const Floats3& v, const Floats3& direction) {
    return v - dot(v, direction) * direction;
}

HWY_INLINE Floats length_of(const Floats3& v) {
    return hn::Sqrt(dot(v, v));
}

HWY_INLINE Floats3 unit_or(const Floats3& v, const Floats3& fallback) {
    const Floats squared = dot(v, v);
    return choose(squared > splat(negligible_squared), inverse_sqrt(squared) * v, fallback);
}

HWY_INLINE Floats clamped(Floats x, float low, float high) {
    return hn::Min(hn::Max(x, splat(low)), splat(high));
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
