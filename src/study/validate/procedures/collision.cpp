// Two flocks that meet head-on: how far they mix, and how fast the turn runs through them.
#include "measure/statistics.hpp"
#include "search/point_index.hpp"
#include "study/validate/procedure.hpp"

#include <algorithm>

namespace murmuration {
namespace {

/// The share of birds with one of the other flock among their 7 nearest. Ids alternate.
double mixed_share(const Snapshot& snapshot, int threads) {
    std::vector<double> mixed(snapshot.size());
    PointIndex(snapshot.position, threads)
        .for_each_nearest(
            7, [&](std::size_t i, std::span<const Neighbour> nearest, std::size_t /*seen*/) {
                mixed[i] = std::ranges::any_of(nearest, [&](const Neighbour& other) {
                    return snapshot.id[other.index] % 2 != snapshot.id[i] % 2;
                });
            });
    return mean_of(mixed);
}

Plot collision_chart(const Snapshot& snapshot) {
    constexpr std::size_t most_drawn = 1600;
    Plot plot{.title = "The two flocks at the end, from above",
              .x = {"x (m)"},
              .y = {"y (m)"},
              .series = {{.label = "from the left", .mark = Mark::points},
                         {.label = "from the right", .mark = Mark::points}},
              .equal_scales = true};
    for (std::size_t i = 0; i < std::min(snapshot.size(), most_drawn); ++i) {
        plot.series[snapshot.id[i] % 2].add(snapshot.position[i].x, snapshot.position[i].y);
    }
    return plot;
}

} // namespace

TrialResult run_collision(const Trial& trial, int threads) {
    const float turned_cosine = std::cos(to_radians(45));
    Snapshot first;
    Snapshot last;
    std::vector<double> turn_time; // of each bird; NaN until it has turned
    std::vector<double> turned;
    const auto watch = [&](const Snapshot& now) {
        if (turned.empty()) {
            first = now;
            turn_time.assign(now.size(), NAN);
        }
        for (std::size_t i = 0; i < std::min(now.size(), first.size()); ++i) {
            if (std::isnan(turn_time[i]) &&
                glm::dot(unit(now.velocity[i]), unit(first.velocity[i])) < turned_cosine) {
                turn_time[i] = now.time;
            }
        }
        const auto count = std::ranges::count_if(turn_time, [](double time) { return time >= 0; });
        turned.push_back(static_cast<double>(count) / static_cast<double>(turn_time.size()));
        last = now;
    };
    TrialResult result = fly(trial, threads, {.each_sample = watch});
    if (last.id != first.id) {
        result.error = "a collision needs the same birds throughout";
        return result;
    }
    std::vector<double> start_distance;
    for (const Vec3& position : first.position) {
        start_distance.push_back(std::abs(position.x));
    }
    result.series["turned"] = turned;
    result.figures = {{"mixed", mixed_share(last, threads)},
                      {"front_speed", 1 / fit_line(start_distance, turn_time).slope}};
    result.charts = {collision_chart(last)};
    return result;
}

} // namespace murmuration
