// How a flock's opacity, seen from one fixed side, follows the level acceleration of its centre
// (Pearce et al. 2014, figure 3C).
#include "measure/geometry.hpp"
#include "measure/opacity.hpp"
#include "measure/statistics.hpp"
#include "sim/setup.hpp"
#include "study/validate/procedure.hpp"

#include <algorithm>

namespace murmuration {
namespace {

/// The correlation of `cause` with `effect` some samples later, or earlier for a negative lag.
double lagged_correlation(std::span<const double> cause, std::span<const double> effect,
                          std::ptrdiff_t lag) {
    const auto shift = static_cast<std::size_t>(std::abs(lag));
    if (shift >= cause.size()) {
        return NAN;
    }
    const std::size_t pairs = cause.size() - shift;
    return (lag >= 0 ? fit_line(cause.first(pairs), effect.last(pairs))
                     : fit_line(cause.last(pairs), effect.first(pairs)))
        .correlation;
}

} // namespace

TrialResult run_opacity_lag(const Trial& trial, int threads) {
    constexpr double longest_lag = 10; // s
    const auto viewpoint = static_cast<std::uint64_t>(Setup(trial.settings).seed);
    std::vector<Vec3d> velocity;
    std::vector<double> opacity;
    const auto record = [&](const Snapshot& now) {
        velocity.push_back(now.size() > 0 ? centre_of(now.velocity) : Vec3d{NAN});
        opacity.push_back(opacity_outside({now.position, now.velocity, now.body_size,
                                           now.body_aspect, now.dimensions},
                                          viewpoint)
                              .value_or(NAN));
    };
    TrialResult result = fly(trial, threads, {.each_sample = record});
    std::vector<double> acceleration(velocity.size(), NAN);
    for (std::size_t i = 1; i + 1 < velocity.size(); ++i) {
        const Vec3d change = velocity[i + 1] - velocity[i - 1];
        acceleration[i] = std::hypot(change.x, change.y) / (2 * trial.sample);
    }

    PlotSeries curve;
    double strongest = NAN;
    double strongest_lag = NAN;
    const std::ptrdiff_t reach = std::llround(std::min(longest_lag / trial.sample, 500.0));
    for (std::ptrdiff_t lag = -reach; lag <= reach; ++lag) {
        curve.add(static_cast<double>(lag) * trial.sample,
                  lagged_correlation(acceleration, opacity, lag));
        if (std::isnan(strongest) || std::abs(curve.y.back()) > std::abs(strongest)) {
            strongest = curve.y.back();
            strongest_lag = std::isnan(strongest) ? NAN : curve.x.back();
        }
    }
    result.series["side_opacity"] = opacity;
    result.figures = {{"strongest_r", strongest}, {"strongest_lag", strongest_lag}};
    result.charts = {Plot{.title = "Opacity against earlier acceleration",
                          .caption = "At a positive delay the opacity follows the acceleration.",
                          .x = {"delay (s)"},
                          .y = {"correlation"},
                          .series = {curve}}};
    return result;
}

} // namespace murmuration
