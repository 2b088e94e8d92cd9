// One stoop at a settled flock. The wave is read from the birds' bank alone, as an onlooker sees
// it.
#include "study/validate/procedure.hpp"
#include "study/validate/statistics.hpp"

#include <algorithm>
#include <numeric>

namespace murmuration {
namespace {

constexpr double not_yet = std::numeric_limits<double>::quiet_NaN();

struct WaveWatch {
    std::vector<double> rolled_at; // s
    std::vector<bool> saw_falcon;  // before it rolled
    std::vector<double> distance;  // m, from the first bird that rolled, at that moment

    void look(const Snapshot& now, float seen_from, float steep) {
        rolled_at.resize(now.size(), not_yet);
        saw_falcon.resize(now.size());
        for (std::size_t i = 0; i < now.size(); ++i) {
            if (!std::isnan(rolled_at[i])) {
                continue;
            }
            saw_falcon[i] = saw_falcon[i] ||
                            glm::length(now.position[i] - now.falcons.front().position) < seen_from;
            if (std::abs(now.bank[i]) < steep) {
                continue;
            }
            rolled_at[i] = now.time;
            if (distance.empty()) {
                for (const Vec3& position : now.position) {
                    distance.push_back(glm::length(position - now.position[i]));
                }
            }
        }
    }
};

TrialResult run_escape_wave(const Trial& trial, int threads) {
    Simulation simulation(trial.settings, threads);
    simulation.advance_to(trial.settle);
    simulation.apply(Attack{});
    const auto seen_from = static_cast<float>(trial.settings.number("falcon.seen_from"));
    WaveWatch watch;
    for (int sample = 1; simulation.time() < trial.duration; ++sample) {
        simulation.advance_to(trial.settle + sample * trial.sample);
        const Snapshot now = simulation.snapshot({.details = false});
        if (now.bank.empty()) {
            return {.error = "the escape wave needs a model whose birds bank"};
        }
        watch.look(now, seen_from, to_radians(trial.options.at("steep_bank")));
    }

    const double start = min_of(watch.rolled_at);
    PlotSeries front{.mark = Mark::points};
    std::vector<double> distances;
    std::vector<double> delays;
    for (std::size_t i = 0; i < watch.rolled_at.size(); ++i) {
        if (!watch.saw_falcon[i] && !std::isnan(watch.rolled_at[i])) {
            distances.push_back(watch.distance[i]);
            delays.push_back(watch.rolled_at[i] - start);
        }
    }
    for (std::size_t i = 0; i < distances.size(); i += 1 + distances.size() / 500) {
        front.x.push_back(distances[i]);
        front.y.push_back(delays[i]);
    }
    const LineFit fit = fit_line(distances, delays);
    const auto unwarned = static_cast<double>(std::ranges::count(watch.saw_falcon, false));
    TrialResult result{.figures = {{"wave_speed", 1 / fit.slope},
                                   {"wave_r", fit.correlation},
                                   {"wave_reach", static_cast<double>(delays.size()) / unwarned}}};
    if (trial.settings.integer("falcon.copy_neighbours") > 0) {
        result.charts.emplace_back(
            Plot{.title = "The wave runs away from the attack",
                 .caption = "A sample of the birds that never saw the falcon. The slope is one "
                            "over the wave's speed.",
                 .x = {"distance from the first bird that rolled (m)"},
                 .y = {"time of the roll (s)"},
                 .series = {front}});
    }
    return result;
}

} // namespace

Procedure escape_wave_procedure() {
    return {.name = "escape_wave",
            .figures = {"wave_speed", "wave_r", "wave_reach"},
            .run = run_escape_wave,
            .options = {{"steep_bank", 45}}};
}

} // namespace murmuration
