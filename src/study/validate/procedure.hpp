#pragma once

#include "plot/html_report.hpp"
#include "study/validate/trial.hpp"

#include <span>

namespace murmuration {

struct Check;

/// What a procedure shows of all its seeds together.
struct Exhibits {
    std::vector<ReportTable> tables;
    std::vector<Chart> charts;
};

/// A way to run a trial that needs code. An experiment names it, and its formulas may then use the
/// procedure's figures like metrics. One that calls fly() gets the ordinary metrics as well.
struct Procedure {
    /// Called once for each seed, on several threads at once.
    using Run = TrialResult(const Trial& trial, int threads);

    std::string name;
    Run* run = nullptr;
    /// The names that it puts in TrialResult::figures or ::series, other than metrics.
    std::vector<std::string> figures;
    std::map<std::string, double> options; // that an experiment may set, with their defaults
    double cost = 1; // its work over that of a plain flight, so that long trials start first
    // Either may be null. The checks join the experiment's own.
    Exhibits (*exhibit)(std::span<const TrialResult* const> seeds) = nullptr;
    std::vector<Check> (*checks)(const Trial& trial) = nullptr;
};

/// A plain flight for "", and InputError for an unknown name. The list is in procedures.cpp.
const Procedure& find_procedure(std::string_view name);

} // namespace murmuration
