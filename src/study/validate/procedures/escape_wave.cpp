// One stoop at a settled flock. The wave is read from the birds' bank alone, as an onlooker sees
// it.
#include "environment/falcon/falcon.hpp"
#include "measure/statistics.hpp"
#include "study/validate/procedure.hpp"

#include <algorithm>
#include <deque>

namespace murmuration {
namespace {

/// It starts when the falcon is first seen.
struct WaveWatch {
    double start = 0;              // s
    std::vector<double> distance;  // m, at the start, from the bird that was nearest to the falcon
    std::vector<double> rolled_at; // s; unknown until it rolls
    std::vector<bool> saw_falcon;  // before it rolled

    bool has_begun(const Snapshot& now, float seen_from) {
        if (!distance.empty() || now.size() == 0) {
            return !distance.empty();
        }
        const auto from_falcon = [&](const Vec3& bird) {
            return glm::length(bird - now.falcons.front().position);
        };
        const Vec3 origin = std::ranges::min(now.position, {}, from_falcon);
        if (from_falcon(origin) >= seen_from) {
            return false;
        }
        start = now.time;
        for (const Vec3& position : now.position) {
            distance.push_back(glm::length(position - origin));
        }
        rolled_at.resize(now.size(), unknown);
        saw_falcon.resize(now.size());
        return true;
    }

    /// A zigzag is a swing of the bank, out since `before` and back by `after`. A turn is not.
    void look(const Snapshot& before, const Snapshot& now, const Snapshot& after, float seen_from,
              float swing) {
        if (!has_begun(now, seen_from)) {
            return;
        }
        for (std::size_t i = 0; i < now.size(); ++i) {
            if (!std::isnan(rolled_at[i])) {
                continue;
            }
            saw_falcon[i] = saw_falcon[i] ||
                            glm::length(now.position[i] - now.falcons.front().position) < seen_from;
            const auto [least, most] = std::minmax(before.bank[i], after.bank[i]);
            if (now.bank[i] >= most + swing || now.bank[i] <= least - swing) {
                rolled_at[i] = now.time;
            }
        }
    }
};

} // namespace

TrialResult run_escape_wave(const Trial& trial, int threads) {
    Simulation simulation(trial.settings, threads);
    simulation.advance_to(trial.settle);
    simulation.apply(Attack{});
    const FalconRules falcon(trial.settings.section(falcon_parameters().name));
    const float seen_from = falcon.seen_from;
    const auto samples_in = [&](std::string_view key) {
        return static_cast<std::size_t>(
            std::max(1.0, std::round(trial.settings.number(key) / trial.sample)));
    };
    const std::size_t out = samples_in(FalconRules::zigzag_out_key);
    const std::size_t back = samples_in(FalconRules::zigzag_back_key);
    std::deque<Snapshot> recent;
    WaveWatch watch;
    for (int sample = 1; simulation.time() < trial.duration; ++sample) {
        simulation.advance_to(trial.settle + sample * trial.sample);
        recent.push_back(simulation.snapshot({.details = false}));
        const Snapshot& now = recent.back();
        if (now.bank.empty() || now.falcons.empty() || now.id != recent.front().id) {
            return {.error =
                        "the escape wave needs a falcon, and the same banking birds throughout"};
        }
        if (recent.size() > out + back) {
            watch.look(recent.front(), recent[out], now, seen_from,
                       to_radians(trial.options.at("swing")));
            recent.pop_front();
        }
    }

    PlotSeries front{.mark = Mark::points};
    std::vector<double> distances;
    std::vector<double> delays;
    for (std::size_t i = 0; i < watch.rolled_at.size(); ++i) {
        if (!watch.saw_falcon[i] && !std::isnan(watch.rolled_at[i])) {
            distances.push_back(watch.distance[i]);
            delays.push_back(watch.rolled_at[i] - watch.start);
        }
    }
    for (std::size_t i = 0; i < distances.size(); i += 1 + distances.size() / 500) {
        front.add(distances[i], delays[i]);
    }
    const LineFit fit = fit_line(distances, delays);
    const auto unwarned = static_cast<double>(std::ranges::count(watch.saw_falcon, false));
    TrialResult result{.figures = {{"wave_speed", 1 / fit.slope},
                                   {"wave_r", fit.correlation},
                                   {"wave_reach", static_cast<double>(delays.size()) / unwarned}}};
    if (falcon.zigzag.copy_neighbours > 0) {
        result.charts.emplace_back(
            Plot{.title = "The wave runs away from the attack",
                 .caption = "A sample of the birds that never saw the falcon. The slope is one "
                            "over the wave's speed.",
                 .x = {"distance from the attack (m)"},
                 .y = {"time of the roll (s)"},
                 .series = {front}});
    }
    return result;
}

} // namespace murmuration
