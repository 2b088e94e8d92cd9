#pragma once

#include "study/sweep/sweep_folder.hpp"

namespace murmuration {

// Both take an outcome for each run.

/// A row a run: run, seed, the varied keys, each metric's figure and s.d., and the error if it
/// failed.
std::string sweep_results_csv(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes);

/// What is wrong with the figures of an older version; empty if nothing is.
std::string outdated_warning(const Sweep& sweep);

/// A page with every metric plotted against every varied key.
std::string sweep_report_html(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes);

} // namespace murmuration
