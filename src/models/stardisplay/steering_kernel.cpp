// steer() and adapted_range() of rules.cpp, a vector of birds at a time.
#include "core/parallel.hpp"
#include "models/stardisplay/paths.hpp"
#include "search/simd_targets.hpp"

#include <hwy/cache_control.h>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "models/stardisplay/steering_kernel.cpp"
#include <hwy/foreach_target.h>

#include "models/stardisplay/body-inl.hpp"
#include "models/stardisplay/look_round-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

HWY_INLINE Floats per_bird(Counts count) {
    return splat(1) / hn::Max(hn::ConvertTo(FloatTag{}, count), splat(1));
}

HWY_INLINE Floats3 social_force(const stardisplay::Parameters& p,
                                const NeighbourhoodLanes& others) {
    const Floats centrality =
        p.fixed_centrality > 0
            ? splat(p.fixed_centrality)
            : splat(0.5F) * hn::Sqrt(dot(others.twice_directions, others.twice_directions)) *
                  per_bird(others.wide);

    const Floats separation =
        splat(-p.separation) * per_bird(p.separation_blind ? others.seen : others.near);
    const Floats cohesion = splat(p.cohesion) * centrality * per_bird(others.seen);
    const Floats3 force = separation * others.crowding +
                          splat(p.alignment) * unit(others.headings, Vec3{0}) +
                          cohesion * others.attraction;
    if (!p.heeds_nearest()) {
        return force;
    }

    const Floats gap = hn::Sqrt(others.nearest_squared) - splat(2 * p.hard_sphere);
    const Floats avoidance =
        splat(p.nearest_avoidance) * gaussian(hn::Max(gap, splat(0)) / splat(p.avoidance_width));
    return mul_add(splat(p.huddling) * centrality * centrality - avoidance, others.to_nearest,
                   force);
}

HWY_INLINE Floats3 roost_force(const stardisplay::Parameters& p, const Floats3& position,
                               const AxesLanes& axes, float preferred_height) {
    const Floats zero = splat(0);
    const Floats3 level{position.x, position.y, zero};
    const Floats3 outward = unit(level, Vec3{0});
    const Floats outside = hn::Max(hn::Sqrt(dot(level, level)) - splat(p.roost_radius), zero);
    const Floats size =
        splat(p.roost_horizontal / 2) * outside * (splat(1) + dot(axes.forward, outward));
    const Floats turn = hn::IfThenElse(dot(axes.left, outward) > zero, hn::Neg(size), size);
    const Floats height = position.z - splat(preferred_height);
    return mul_add(turn, axes.left, {zero, zero, splat(-p.roost_stiffness) * height});
}

void find_headings(const stardisplay::Columns& birds, Vectors heading, std::size_t begin,
                   std::size_t end) {
    for (std::size_t i = begin; i < end; i += lanes) {
        store(unit(load_airflow(birds, i), {1, 0, 0}), heading, i);
    }
}

void react_run(const stardisplay::Parameters& p, const stardisplay::Columns& birds,
               ConstVectors heading, const CellGrid& grid, const stardisplay::Moment& moment,
               std::size_t begin, std::size_t end) {
    CellSums sums;
    for (std::size_t i = begin; i < end; i += lanes) {
        if (i % cell_size == 0) {
            // These arrive from memory while the birds look round.
            for (const float* column :
                 {birds.velocity.x, birds.velocity.y, birds.velocity.z, birds.bank}) {
                hwy::Prefetch(column + i);
            }
            hwy::Prefetch(birds.id + i);
            hwy::Prefetch(birds.range + i + cell_size);
            look_round(p, grid, heading, birds.range, i, sums);
        }
        const NeighbourhoodLanes& others = sums[i % cell_size / lanes];
        const Floats3 airflow = load_airflow(birds, i);
        const AxesLanes axes = banked_axes(airflow, sine_cosine(load(birds.bank + i)));
        const Indices id = hn::LoadU(IndexTag{}, birds.id + i);
        const Floats haste = splat(1) + splat(p.speed_spread) * random_signed(moment.traits, id, 0);
        const Floats speed_error = splat(p.cruise_speed) * haste - hn::Sqrt(dot(airflow, airflow));

        Floats3 force = social_force(p, others) +
                        roost_force(p, load(birds.position, i), axes, moment.preferred_height);
        force = mul_add(splat(p.mass / p.speed_relaxation) * speed_error, axes.forward, force);
        force = mul_add(splat(p.noise), random_unit_vector(moment.noise, id), force);
        store(force, birds.steering, i);

        const Floats near = hn::ConvertTo(FloatTag{}, others.near);
        const Floats aim = splat(p.max_perception) * (splat(1) - near / splat(p.neighbours));
        const Floats range =
            splat(1 - p.range_share) * load(birds.range + i) + splat(p.range_share) * aim;
        store(hn::Clamp(range, splat(p.hard_sphere), splat(p.max_perception)), birds.range + i);
        store(near, birds.near + i);
        if (birds.inward.x != nullptr) {
            store(splat(0.5F) * per_bird(others.wide) * others.twice_directions, birds.inward, i);
        }
    }
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace murmuration {

HWY_EXPORT(find_headings);
HWY_EXPORT(react_run);

void stardisplay::react_in_vectors(const Parameters& p, const Columns& birds, Vectors heading,
                                   const CellGrid& grid, const Moment& moment, int threads) {
    const auto find = HWY_DYNAMIC_DISPATCH(find_headings);
    const auto react = HWY_DYNAMIC_DISPATCH(react_run);

    parallel_runs(birds.size, 1024, threads,
                  [&](std::size_t begin, std::size_t end) { find(birds, heading, begin, end); });
    parallel_runs(birds.size, 128, threads, [&](std::size_t begin, std::size_t end) {
        react(p, birds, heading, grid, moment, begin, end);
    });
}

} // namespace murmuration
#endif
