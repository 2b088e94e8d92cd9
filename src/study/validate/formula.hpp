#pragma once

#include "core/suggest.hpp"
#include "murmuration/core/error.hpp"
#include "study/validate/trial.hpp"

#include <span>

namespace murmuration {

/// One set of an experiment's settings, which is flown once a seed.
struct ExperimentRun {
    std::string name;
    std::string label;
    std::string preset;
    Trial trial;
    bool left_out = false; // it is for --full only
};

/// The results of one seed, by the place of their run; null for a run that was not flown.
using SeedResults = std::span<const TrialResult* const>;

/// Arithmetic on an experiment's results, with every name tied to its run.
struct Formula {
    enum class Kind : std::uint8_t { constant, name, operation };

    Kind kind = Kind::constant;
    double constant = 0;
    std::string name; // of a metric or figure, or of the operation: "+", "cv"
    std::size_t run = 0;
    std::vector<Formula> arguments;

    /// A name outside a statistic stands for its mean over the samples, and that of a running total
    /// for its increase. NaN where not known.
    double value(SeedResults results) const;
    /// Its value in each sample; a single one where it does not vary by sample.
    std::vector<double> samples(SeedResults results) const;
    void for_each_name(FunctionRef<void(std::size_t, const std::string&)> visit) const;
};

/// Bare names belong to `run`; slope() and fit_r() take a point from each of `fitted`. Bad syntax
/// and unknown names throw InputError.
Formula parse_formula(std::string_view text, std::span<const ExperimentRun> runs, std::size_t run,
                      std::span<const std::size_t> fitted = {});

/// The place of the item with that name. The InputError for an unknown one suggests the nearest.
template <class Items>
std::size_t place_of(const std::string& kind, std::string_view name, const Items& items) {
    std::vector<std::string> names;
    for (const auto& item : items) {
        if (item.name == name) {
            return names.size();
        }
        names.push_back(item.name);
    }
    throw InputError("unknown " + kind + " " + quote(name) + suggestion(name, names));
}

/// Null for a name that is not a metric's key.
const Metric* find_metric(std::string_view key);

} // namespace murmuration
