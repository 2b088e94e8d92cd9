#include "study/validate/validation.hpp"

#include "core/text.hpp"
#include "study/validate/trial_pool.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace murmuration {
namespace {

/// Tells each run what to record, and returns which runs are needed at all.
std::vector<bool> request_records(Experiment& experiment) {
    std::vector<bool> needed(experiment.runs.size());
    const auto use = [&](const Formula& formula) {
        formula.for_each_name([&](std::size_t run, const std::string& name) {
            needed[run] = true;
            if (find_metric(name) != nullptr) {
                experiment.runs[run].trial.columns.push_back(name);
            }
        });
    };
    for (const Check& check : experiment.checks) {
        std::ranges::for_each(check.formulas(), use);
    }
    for (const PlotRecipe& plot : experiment.plots) {
        for (const PlotLine& line : plot.lines) {
            for (const PlotSource& source : line.sources) {
                use(source.x);
                use(source.y);
                Trial& trial = experiment.runs[source.run].trial;
                trial.path = trial.path || plot.kind == PlotKind::path;
                trial.curves =
                    trial.curves || (plot.kind >= PlotKind::nnd && plot.kind != PlotKind::path);
            }
        }
    }
    for (const TableRecipe& table : experiment.tables) {
        for (const std::vector<Formula>& row : table.cells) {
            std::ranges::for_each(row, use);
        }
    }
    for (std::size_t place = 0; place < needed.size(); ++place) {
        const ExperimentRun& run = experiment.runs[place];
        needed[place] = (needed[place] || !run.trial.procedure.empty()) && !run.left_out;
    }
    return needed;
}

void add_procedure_exhibits(ExperimentResult& result, std::size_t place,
                            const ResultsBySeed& results) {
    const ExperimentRun& run = result.experiment.runs[place];
    std::vector<const TrialResult*> seeds;
    for (std::size_t seed = 0; seed < results.size(); ++seed) {
        const TrialResult* trial = results[seed][place];
        if (trial != nullptr && trial->error.empty()) {
            seeds.push_back(trial);
        } else if (trial != nullptr) {
            result.errors.push_back(fmt::format("run {}, seed {}: {}", run.name,
                                                result.first_seed + static_cast<std::int64_t>(seed),
                                                trial->error));
        }
    }
    if (seeds.empty() || run.trial.procedure.empty()) {
        return;
    }
    const Procedure& procedure = find_procedure(run.trial.procedure);
    Exhibits own = procedure.exhibit != nullptr ? procedure.exhibit(seeds) : Exhibits{};
    own.charts.insert(own.charts.end(), seeds.front()->charts.begin(), seeds.front()->charts.end());
    for (Chart& chart : own.charts) {
        if (result.experiment.runs.size() > 1) {
            std::visit([&](auto& titled) { titled.title = run.label + ": " + titled.title; },
                       chart);
        }
        result.exhibits.charts.push_back(std::move(chart));
    }
    result.exhibits.tables.insert(result.exhibits.tables.end(), own.tables.begin(),
                                  own.tables.end());
}

void evaluate_experiment(ExperimentResult& result, const ResultsBySeed& results) {
    const Experiment& experiment = result.experiment;
    for (const Check& check : experiment.checks) {
        result.checks.push_back(
            judge(check, [&](const Formula& formula) { return values_by_seed(formula, results); }));
    }
    for (const TableRecipe& table : experiment.tables) {
        TableValues& values = result.tables.emplace_back();
        for (const std::vector<Formula>& row : table.cells) {
            values.emplace_back();
            for (const Formula& cell : row) {
                values.back().push_back(spread_over_seeds(values_by_seed(cell, results)));
            }
        }
    }
    for (const PlotRecipe& plot : experiment.plots) {
        result.exhibits.charts.emplace_back(draw_plot(plot, results));
    }
    for (std::size_t run = 0; run < experiment.runs.size(); ++run) {
        add_procedure_exhibits(result, run, results);
    }
}

} // namespace

std::vector<double> values_by_seed(const Formula& formula, const ResultsBySeed& results) {
    std::vector<double> values;
    for (const std::vector<const TrialResult*>& seed : results) {
        values.push_back(formula.value(seed));
    }
    return values;
}

std::size_t Validation::count(Verdict verdict) const {
    std::size_t total = 0;
    for (const ExperimentResult& result : experiments) {
        total += static_cast<std::size_t>(
            std::ranges::count(result.checks, verdict, &CheckResult::verdict));
    }
    return total;
}

bool Validation::passed() const {
    return count(Verdict::miss) == 0 && std::ranges::all_of(experiments, [](const auto& result) {
               return result.errors.empty();
           });
}

Validation validate(std::vector<Experiment> experiments, const ValidationOptions& options,
                    ValidationProgress progress) {
    struct Booking {
        std::size_t seed;
        std::size_t run;
        std::size_t trial;
    };
    Validation validation;
    TrialPool pool;
    std::vector<std::vector<Booking>> bookings;
    for (Experiment& experiment : experiments) {
        const std::vector<bool> needed = request_records(experiment);
        const std::int64_t seeds = options.seeds.value_or(experiment.seeds);
        bookings.emplace_back();
        for (std::size_t run = 0; run < needed.size(); ++run) {
            for (std::int64_t seed = 0; needed[run] && seed < seeds; ++seed) {
                Trial trial = experiment.runs[run].trial;
                trial.settings.set("seed", options.first_seed + seed);
                bookings.back().push_back(
                    {static_cast<std::size_t>(seed), run, pool.add(trial, experiment.name)});
            }
        }
        validation.experiments.push_back({std::move(experiment), options.first_seed, seeds});
    }
    pool.fly_all(options.threads, progress);
    validation.trials = pool.size();

    for (std::size_t index = 0; index < bookings.size(); ++index) {
        ExperimentResult& result = validation.experiments[index];
        ResultsBySeed results(static_cast<std::size_t>(result.seeds),
                              std::vector<const TrialResult*>(result.experiment.runs.size()));
        for (const Booking& booking : bookings[index]) {
            results[booking.seed][booking.run] = &pool.result(booking.trial);
        }
        evaluate_experiment(result, results);
    }
    return validation;
}

} // namespace murmuration
