// The paths of single birds through a flock's sharpest turn (Hildenbrandt et al. 2010, Fig. 6A).
#include "measure/statistics.hpp"
#include "murmuration/core/error.hpp"
#include "study/validate/procedure.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

struct TurnFrame {
    std::vector<Vec3> position;
    Axes axes;      // of the flock's level flight
    double yaw = 0; // rad, to the left, not wrapped
};

/// Each bird's place along one of the flock's axes.
std::vector<double> places_along(const TurnFrame& frame, const Vec3& axis) {
    std::vector<double> places;
    for (const Vec3& point : frame.position) {
        places.push_back(glm::dot(point, axis));
    }
    return places;
}

std::span<const TurnFrame> sharpest_turn(std::span<const TurnFrame> frames, std::size_t length) {
    const auto angle = [](std::span<const TurnFrame> turn) {
        return std::abs(turn.back().yaw - turn.front().yaw);
    };
    std::span<const TurnFrame> best = frames.first(length);
    for (std::size_t first = 1; first + length <= frames.size(); ++first) {
        best = std::max(best, frames.subspan(first, length),
                        [&](auto a, auto b) { return angle(a) < angle(b); });
    }
    return best;
}

std::vector<double> path_lengths(std::span<const TurnFrame> turn) {
    std::vector<double> lengths(turn.front().position.size());
    for (std::size_t frame = 1; frame < turn.size(); ++frame) {
        for (std::size_t bird = 0; bird < lengths.size(); ++bird) {
            lengths[bird] +=
                glm::distance(turn[frame].position[bird], turn[frame - 1].position[bird]);
        }
    }
    return lengths;
}

Plot marked_paths(std::span<const TurnFrame> turn, const std::vector<double>& lengths) {
    const std::vector<double> left = places_along(turn.front(), turn.front().axes.left);
    const std::vector<double> ahead = places_along(turn.front(), turn.front().axes.forward);
    const std::vector<std::pair<const char*, std::ptrdiff_t>> marked{
        {"Leftmost", std::ranges::max_element(left) - left.begin()},
        {"Rightmost", std::ranges::min_element(left) - left.begin()},
        {"Hindmost", std::ranges::min_element(ahead) - ahead.begin()}};
    Plot plot{.title = "Three marked birds through the sharpest turn, from above",
              .caption = "The birds are named by their places at the start, and the legend gives "
                         "the lengths of their paths. The triangle joins them at the start, the "
                         "middle and the end: it keeps its compass bearing while the flock turns.",
              .x = {"Ahead of the start (m)"},
              .y = {"Left of the start (m)"},
              .equal_scales = true};
    const auto add_point = [&](const TurnFrame& frame, std::ptrdiff_t bird) {
        const Vec3& point = frame.position[static_cast<std::size_t>(bird)];
        plot.series.back().x.push_back(glm::dot(point, turn.front().axes.forward) - mean_of(ahead));
        plot.series.back().y.push_back(glm::dot(point, turn.front().axes.left) - mean_of(left));
    };
    const std::array moments{&turn.front(), &turn[turn.size() / 2], &turn.back()};
    for (const TurnFrame* moment : moments) {
        plot.series.push_back({.mark = Mark::dashed, .colour = 6});
        for (std::size_t corner = 0; corner <= marked.size(); ++corner) {
            add_point(*moment, marked[corner % marked.size()].second);
        }
    }
    for (std::size_t i = 0; i < marked.size(); ++i) {
        const auto [name, bird] = marked[i];
        plot.series.push_back(
            {.label = fmt::format("{}, {:.1f} m", name, lengths[static_cast<std::size_t>(bird)]),
             .colour = i});
        for (const TurnFrame& frame : turn) {
            add_point(frame, bird);
        }
        plot.series.push_back({.mark = Mark::points, .colour = i});
        for (const TurnFrame* moment : moments) {
            add_point(*moment, bird);
        }
    }
    return plot;
}

} // namespace

TrialResult run_marked_birds(const Trial& trial, int threads) {
    std::vector<TurnFrame> frames;
    const auto note = [&](const Snapshot& snapshot) {
        if (snapshot.size() < 3 ||
            (!frames.empty() && snapshot.size() != frames.back().position.size())) {
            throw RunError("marked_birds needs three birds or more, and the same ones throughout");
        }
        Vec3 level_velocity{0};
        for (const Vec3& velocity : snapshot.velocity) {
            level_velocity += Vec3{velocity.x, velocity.y, 0};
        }
        TurnFrame frame{snapshot.position, body_axes(level_velocity, 0)};
        if (!frames.empty()) {
            const Axes& before = frames.back().axes;
            frame.yaw =
                frames.back().yaw + std::atan2(glm::dot(frame.axes.forward, before.left),
                                               glm::dot(frame.axes.forward, before.forward));
        }
        frames.push_back(std::move(frame));
    };
    TrialResult result = fly(trial, threads, {.each_sample = note});
    const double length = std::round(trial.options.at("turn_time") / trial.sample) + 1;
    if (length < 2 || length > static_cast<double>(frames.size())) {
        throw RunError("turn_time must lie between sample and duration − settle");
    }
    const std::span<const TurnFrame> turn = sharpest_turn(frames, static_cast<std::size_t>(length));
    const std::vector<double> lengths = path_lengths(turn);
    const std::vector<double> left = places_along(turn.front(), turn.front().axes.left);
    const double angle = turn.back().yaw - turn.front().yaw;
    result.figures = {
        {"turn_angle", to_degrees(std::abs(angle))},
        {"path_cv", sd_of(lengths) / mean_of(lengths)},
        // On parallel paths, a bird 1 m farther out flies `angle` metres more.
        {"parallel_share", -fit_line(left, lengths).slope / angle},
        {"side_kept",
         fit_line(left, places_along(turn.back(), turn.back().axes.left)).correlation}};
    result.charts.emplace_back(marked_paths(turn, lengths));
    return result;
}

} // namespace murmuration
