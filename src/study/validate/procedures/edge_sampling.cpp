// How well a fan of planes samples the mean direction of the edges on a bird's sky, against the
// exact integral along the outlines of round bodies.
#include "measure/geometry.hpp"
#include "measure/statistics.hpp"
#include "search/plane_view.hpp"
#include "sim/setup.hpp"
#include "study/validate/procedure.hpp"

#include <algorithm>

namespace murmuration {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

/// A body on the sky, with the cosine and sine of its angular radius.
struct SkyCap {
    Vec3d axis;
    Vec3d first;  // at right angles to the axis
    Vec3d second; // and to `first`
    double cosine;
    double sine;
};

std::vector<SkyCap> caps_round(const Vec3& eye, const Snapshot& birds) {
    std::vector<SkyCap> caps;
    for (const Vec3& position : birds.position) {
        const Vec3d offset = position - eye;
        if (const double sine = birds.body_size / 2 / glm::length(offset); sine < 1) {
            const Vec3d axis = glm::normalize(offset);
            const Vec3d first = glm::normalize(glm::cross(axis, Vec3d(plane_across(axis).forward)));
            caps.push_back(
                {axis, first, glm::cross(axis, first), std::sqrt(1 - sine * sine), sine});
        }
    }
    return caps;
}

/// The stretches of a cap's outline, from 0 to 2π, that lie within other caps; sorted.
std::vector<std::pair<double, double>> covered_stretches(const SkyCap& cap,
                                                         const std::vector<SkyCap>& caps) {
    std::vector<std::pair<double, double>> covered;
    for (const SkyCap& other : caps) {
        const double apart = glm::dot(cap.axis, other.axis);
        if (&other == &cap || apart < cap.cosine * other.cosine - cap.sine * other.sine) {
            continue;
        }
        const double x = glm::dot(cap.first, other.axis);
        const double y = glm::dot(cap.second, other.axis);
        const double limit = (other.cosine - cap.cosine * apart) / (cap.sine * std::hypot(x, y));
        if (limit < 1) {
            const double half = std::acos(std::max(limit, -1.0));
            const double from = std::fmod(std::atan2(y, x) - half + full_turn, full_turn);
            covered.emplace_back(from, from + 2 * half);
            covered.emplace_back(0, from + 2 * half - full_turn);
        }
    }
    std::ranges::sort(covered);
    return covered;
}

Vec3d exact_mean_edge(const Vec3& eye, const Snapshot& birds) {
    const std::vector<SkyCap> caps = caps_round(eye, birds);
    Vec3d integral{0};
    double length = 0;
    for (const SkyCap& cap : caps) {
        auto covered = covered_stretches(cap, caps);
        covered.emplace_back(full_turn, full_turn);
        double from = 0;
        for (const auto& [to, resumes] : covered) {
            if (to > from) {
                const Vec3d round = (std::sin(to) - std::sin(from)) * cap.first -
                                    (std::cos(to) - std::cos(from)) * cap.second;
                integral += cap.sine * ((to - from) * cap.cosine * cap.axis + cap.sine * round);
                length += cap.sine * (to - from);
            }
            from = std::max(from, resumes);
        }
    }
    return integral / length;
}

std::vector<Edges> sampled_edges(const std::vector<Vec3>& eyes, const Snapshot& birds,
                                 std::size_t planes, Random& random) {
    const PlaneFan fan(planes, random);
    PlaneView view;
    std::vector<Edges> edges(eyes.size());
    for (std::size_t k = 0; k < planes; ++k) {
        view.lay(birds.position, {}, {birds.body_size, 1, 3}, fan[k]);
        view.look_from(eyes, 1,
                       [&](std::size_t i, const Sky& sky) { edges[i] += sky.edges(up, -1); });
    }
    return edges;
}

} // namespace

TrialResult run_edge_sampling(const Trial& trial, int threads) {
    constexpr std::size_t observers = 100;
    Snapshot birds;
    TrialResult result =
        fly(trial, threads, {.each_sample = [&](const Snapshot& now) { birds = now; }});
    std::vector<Vec3> eyes = birds.position;
    eyes.resize(std::min(observers, eyes.size()));
    std::vector<Vec3d> exact;
    std::vector<double> lengths;
    for (const Vec3& eye : eyes) {
        exact.push_back(exact_mean_edge(eye, birds));
        lengths.push_back(glm::length(exact.back()));
    }
    result.figures["exact_length"] = mean_of(lengths);

    Random random({static_cast<std::uint64_t>(Setup(trial.settings).seed), 0, Purpose::sample}, 0);
    for (const std::size_t planes : {8, 32, 1024}) {
        const std::vector<Edges> edges = sampled_edges(eyes, birds, planes, random);
        std::vector<double> squares;
        for (std::size_t i = 0; i < eyes.size(); ++i) {
            const Vec3d mean =
                Vec3d(edges[i].sum) / std::max(static_cast<double>(edges[i].count), 1.0);
            squares.push_back(glm::dot(mean - exact[i], mean - exact[i]));
        }
        result.figures["edge_error_" + std::to_string(planes)] = std::sqrt(mean_of(squares));
    }
    return result;
}

} // namespace murmuration
