#pragma once

#include "plot/plot.hpp"
#include "study/sweep/sweep_folder.hpp"

namespace murmuration {

struct MetricPlot {
    std::string metric; // its key
    Plot plot;
};

/// Every metric that has a value, against one varied key.
struct SweepPlots {
    std::string key;     // "seed" where nothing is varied
    bool pooled = false; // points are means over the other varied keys too
    std::vector<MetricPlot> plots;
};

/// "nnd (m)" or "increase in energy (J)", for an axis or a table.
std::string figure_title(const Sweep& sweep, const std::string& column);

/// What is wrong with the figures of an older version; empty if nothing is.
std::string outdated_warning(const Sweep& sweep);

// These three take an outcome for each run.

/// A row a run: run, seed, the varied keys, each metric's figure and s.d., and the error if it
/// failed. Metrics that version 0.1.0 lacked follow the error.
std::string sweep_results_csv(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes);
std::vector<SweepPlots> sweep_plots(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes);
/// A page with every metric plotted against every varied key.
std::string sweep_report_html(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes);

} // namespace murmuration
