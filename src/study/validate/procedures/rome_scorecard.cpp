#include "measure/statistics.hpp"
#include "plot/readable_number.hpp"
#include "sim/setup.hpp"
#include "study/scorecard/scorecard.hpp"
#include "study/validate/experiment.hpp"
#include "study/validate/procedure.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

/// A series is a figure of each of the ten flocks.
TrialResult run_rome_scorecard(const Trial& trial, int threads) {
    const std::vector<std::int64_t> seed{Setup(trial.settings).seed};
    const Scorecard card =
        run_scorecards(trial.settings, seed, find_rome_flocks({}), threads).front();
    TrialResult result{.figures = {{"score", card.score}, {"valid", card.valid}}};
    for (const ScoredFigure& condition : card.conditions) {
        result.figures[condition.key] = condition.value;
    }
    for (const ScoredFigure& trait : card.traits) {
        result.figures["p_" + trait.key] = trait.p;
        result.figures["error_" + trait.key] = trait.mean_error;
        result.figures["passes_" + trait.key] = trait.passes ? 1 : 0;
    }
    for (const FlockFigures& flock : card.flocks) {
        for (const auto& [key, value] : flock.mean) {
            result.series[key].push_back(value);
        }
    }
    return result;
}

std::vector<Check> rome_trait_checks(const Trial& trial) {
    std::vector<Check> checks;
    if (trial.options.at("trait_checks") == 0) {
        return checks;
    }
    for (const Trait& trait : rome_traits()) {
        Check check{.label = trait.label + (trait.band ? "" : ": p against the field"),
                    .metric = (trait.band ? "" : "p_") + trait.key,
                    .published = trait.published_passes ? "passes" : "fails",
                    .over_seeds = OverSeeds::median,
                    .expect = Expectation::not_reproduced};
        const Range band = trait.band.value_or(Range{0.05, INFINITY});
        if (std::isfinite(band.low)) {
            check.low = Limit{band.low, false};
        }
        if (std::isfinite(band.high)) {
            check.high = Limit{band.high, false};
        }
        checks.push_back(check);
    }
    return checks;
}

std::vector<double> figure_by_seed(SeedResults seeds, const std::string& name) {
    std::vector<double> values;
    for (const TrialResult* seed : seeds) {
        values.push_back(seed->figures.at(name));
    }
    return values;
}

/// Of one metric, a value a flock.
struct RomeComparison {
    std::vector<double> field;
    std::vector<double> published;
    std::vector<double> measured;
    std::vector<double> sd;

    RomeComparison(SeedResults seeds, const std::string& key) {
        for (const RomeFlock& flock : rome_flocks()) {
            std::vector<double> values;
            for (const TrialResult* seed : seeds) {
                values.push_back(seed->series.at(key).at(field.size()));
            }
            field.push_back(flock.field.at(key));
            published.push_back(flock.published.at(key));
            measured.push_back(mean_of(values));
            sd.push_back(sd_of(values));
        }
    }
};

ReportTable rome_trait_table(SeedResults seeds) {
    ReportTable table{{"Mean of the ten flocks", "Field", "Published model", "Measured",
                       "Mean error", "Median p", "Seeds that pass"}};
    for (const Trait& trait : rome_traits()) {
        const std::string passing = fmt::format(
            "{} of {}", std::ranges::count(figure_by_seed(seeds, "passes_" + trait.key), 1.0),
            seeds.size());
        if (trait.band) {
            table.rows.push_back({{trait.label}, {}, {}, {}, {}, {}, {passing}});
            continue;
        }
        const RomeComparison values(seeds, trait.key);
        table.rows.push_back(
            {{formula_label(trait.key)},
             {readable_number(mean_of(values.field))},
             {readable_number(mean_of(values.published))},
             {readable_number(mean_of(values.measured))},
             {readable_number(mean_of(figure_by_seed(seeds, "error_" + trait.key)), 2)},
             {readable_number(median_of(figure_by_seed(seeds, "p_" + trait.key)), 2)},
             {passing}});
    }
    return table;
}

Plot rome_flock_plot(SeedResults seeds, const std::string& key) {
    const RomeComparison values(seeds, key);
    Plot plot{.title = std::string(find_metric(key)->label) + ", flock by flock",
              .x = {"Flock"},
              .y = {formula_label(key), {}, key == "volume"}};
    for (const RomeFlock& flock : rome_flocks()) {
        plot.x.categories.push_back(flock.event);
    }
    const auto places = [](double shift) {
        std::vector<double> x;
        for (std::size_t i = 0; i < rome_flocks().size(); ++i) {
            x.push_back(i + shift);
        }
        return x;
    };
    plot.series = {{"Measured ± s.d.", places(0), values.measured, Mark::points, values.sd},
                   {"Field", places(-0.22), values.field, Mark::points},
                   {"Published model", places(0.22), values.published, Mark::points}};
    return plot;
}

Exhibits exhibit_rome_scorecard(SeedResults seeds) {
    Exhibits exhibits{{rome_trait_table(seeds)}};
    for (const char* key : {"nnd_interior", "flock_speed"}) {
        exhibits.charts.emplace_back(rome_flock_plot(seeds, key));
    }
    for (const Trait& trait : rome_traits()) {
        if (!trait.band) {
            exhibits.charts.emplace_back(rome_flock_plot(seeds, trait.key));
        }
    }
    return exhibits;
}

} // namespace

Procedure rome_scorecard_procedure() {
    Procedure procedure{.name = "rome_scorecard",
                        .run = run_rome_scorecard,
                        .figures = {"score", "valid", "nnd_mean_error", "nnd_worst_error",
                                    "largest_share", "border_gap", "correlation_ratio"},
                        .options = {{"trait_checks", 1}},
                        .cost = 3.5,
                        .exhibit = exhibit_rome_scorecard,
                        .checks = rome_trait_checks};
    for (const Trait& trait : rome_traits()) {
        for (const char* prefix : {"p_", "error_", "passes_"}) {
            procedure.figures.push_back(prefix + trait.key);
        }
    }
    return procedure;
}

} // namespace murmuration
