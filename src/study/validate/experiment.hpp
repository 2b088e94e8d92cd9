#pragma once

#include "study/validate/check.hpp"

namespace murmuration {

enum class PlotKind : std::uint8_t {
    time,
    samples,
    runs,
    histogram,
    nnd,
    bearing,
    correlation,
    path
};

/// What one run gives to a line. The kinds that show a recorded curve have no formulas.
struct PlotSource {
    std::size_t run = 0;
    Formula x;
    Formula y;
};

struct PlotLine {
    std::string label;
    std::vector<PlotSource> sources; // several only for PlotKind::runs
};

struct PlotRecipe {
    PlotKind kind = PlotKind::time;
    Plot frame; // all but the measured series, which go before its own
    std::vector<PlotLine> lines;
};

struct TableRecipe {
    std::vector<std::size_t> runs;
    std::vector<std::string> metrics;
    std::vector<Check> cells; // report only; by metric, then by run
};

struct Experiment {
    std::string name;
    std::string group; // the folder of a built-in one
    std::string title;
    std::string description;
    std::string source;
    std::int64_t order = 1000;
    std::int64_t seeds = 3;
    bool full_only = false;
    bool quick = false;   // part of --quick
    std::string warnings; // whole lines

    std::vector<ExperimentRun> runs;
    std::vector<Check> checks;
    std::vector<PlotRecipe> plots;
    std::vector<TableRecipe> tables;
};

/// Checks all of it, so that no mistake shows only after the runs. Without `full`, whatever needs a
/// run for --full is left out. `path` names it in errors, and gives its name.
Experiment parse_experiment(std::string_view text, const std::string& path, bool full);

/// In the order of the report.
std::vector<Experiment> built_in_experiments(bool full);

/// "Thickness (m)" for a metric's key; any other formula as it is.
std::string formula_label(const std::string& formula);

} // namespace murmuration
