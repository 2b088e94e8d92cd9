#include "study/validate/validation.hpp"

#include "platform/system_limits.hpp"
#include "sim/setup.hpp"
#include "study/side_by_side.hpp"

#include <algorithm>
#include <deque>
#include <mutex>
#include <numeric>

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
        std::ranges::for_each(table.cells, use, &Check::formula);
    }
    for (std::size_t place = 0; place < needed.size(); ++place) {
        const ExperimentRun& run = experiment.runs[place];
        needed[place] = (needed[place] || !run.trial.procedure.empty()) && !run.left_out;
    }
    return needed;
}

/// Rough, in bird-seconds of StarDisplay. It decides only the order and the progress shown.
double estimated_work(const Trial& trial) {
    const Setup setup(trial.settings);
    const auto birds = static_cast<double>(setup.birds);
    const double per_bird =
        find_model(setup.model).cost(trial.settings.section(setup.model), birds);
    return 1 + birds * trial.duration * per_bird * find_procedure(trial.procedure).cost;
}

struct BookedTrial {
    Trial trial;
    std::string experiment; // the first that asked for it
    TrialResult result;
};

/// Equal trials are flown once. Returns where the result will be.
const TrialResult* book_trial(const Trial& trial, const std::string& experiment,
                              std::deque<BookedTrial>& pool) {
    const auto flight = [](const Trial& of) {
        return std::tie(of.duration, of.settle, of.sample, of.scope, of.procedure, of.options,
                        of.settings);
    };
    for (BookedTrial& booked : pool) {
        if (Trial& shared = booked.trial; flight(shared) == flight(trial)) {
            shared.columns.insert(shared.columns.end(), trial.columns.begin(), trial.columns.end());
            shared.curves = shared.curves || trial.curves;
            shared.path = shared.path || trial.path;
            return &booked.result;
        }
    }
    return &pool.emplace_back(BookedTrial{trial, experiment}).result;
}

void fly_booked(std::deque<BookedTrial>& pool, int threads, ValidationProgress progress) {
    std::vector<double> work(pool.size());
    std::ranges::transform(pool, work.begin(), estimated_work, &BookedTrial::trial);
    const double total = std::accumulate(work.begin(), work.end(), 0.0);
    std::mutex mutex;
    double done = 0;
    side_by_side(work, threads, [&](std::size_t index, int own_threads) {
        BookedTrial& booked = pool[index];
        try {
            booked.result = find_procedure(booked.trial.procedure).run(booked.trial, own_threads);
        } catch (const std::exception& error) {
            booked.result = {.error = failure_text(error)};
        }
        const std::lock_guard lock(mutex);
        done += work[index];
        progress(done / total, booked.experiment);
    });
}

} // namespace

Validation validate(std::vector<Experiment> experiments, const ValidationOptions& options,
                    ValidationProgress progress) {
    Validation validation;
    std::deque<BookedTrial> pool;
    std::vector<ResultsBySeed> results; // of each experiment
    for (Experiment& experiment : experiments) {
        const std::vector<bool> needed = request_records(experiment);
        const std::int64_t seeds = options.seeds.value_or(experiment.seeds);
        results.emplace_back(seeds, std::vector<const TrialResult*>(needed.size()));
        for (std::size_t run = 0; run < needed.size(); ++run) {
            for (std::int64_t seed = 0; needed[run] && seed < seeds; ++seed) {
                Trial trial = experiment.runs[run].trial;
                trial.settings.set(Setup::seed_key, options.first_seed + seed);
                results.back()[seed][run] = book_trial(trial, experiment.name, pool);
            }
        }
        validation.experiments.push_back({std::move(experiment), options.first_seed, seeds});
    }
    fly_booked(pool, options.threads, progress);
    validation.trials = pool.size();
    for (std::size_t index = 0; index < results.size(); ++index) {
        evaluate_experiment(validation.experiments[index], results[index]);
    }
    return validation;
}

} // namespace murmuration
