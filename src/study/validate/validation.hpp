#pragma once

#include "study/validate/experiment.hpp"
#include "study/validate/procedure.hpp"

namespace murmuration {

struct ValidationOptions {
    std::int64_t first_seed = 1;
    std::optional<std::int64_t> seeds; // in place of each experiment's own number
    int threads = 0;
};

struct ExperimentResult {
    Experiment experiment;
    std::int64_t first_seed = 1;
    std::int64_t seeds = 0;
    std::vector<CheckResult> checks; // parallel to the experiment's, as are the tables
    std::vector<std::vector<CheckResult>> tables;
    Exhibits exhibits;
    std::vector<std::string> errors; // of trials that failed
};

struct Validation {
    std::vector<ExperimentResult> experiments;
    std::size_t trials = 0; // flown, each shared one once

    std::size_t count(Verdict verdict) const;
    /// No band was missed and no trial failed.
    bool passed() const;
};

/// Gets the share of the work that is done, and the experiment of the trial that just ended.
using ValidationProgress = FunctionRef<void(double, const std::string&)>;

/// The result does not depend on the threads. `progress` is called by one thread at a time.
Validation validate(std::vector<Experiment> experiments, const ValidationOptions& options,
                    ValidationProgress progress);

/// Each seed's results, by the place of their run.
using ResultsBySeed = std::vector<std::vector<const TrialResult*>>;

/// Fills in the checks, tables, exhibits and errors.
void evaluate_experiment(ExperimentResult& result, const ResultsBySeed& results);
std::vector<double> values_by_seed(const Formula& formula, const ResultsBySeed& results);
Plot draw_plot(const PlotRecipe& recipe, const ResultsBySeed& results);

} // namespace murmuration
