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

/// It takes an outcome for each run.
std::vector<SweepPlots> sweep_plots(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes);

} // namespace murmuration
