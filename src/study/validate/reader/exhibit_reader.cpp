#include "study/validate/reader/experiment_reader.hpp"

#include <algorithm>

namespace murmuration {
namespace {

Formula exhibit_formula(const TomlTable& table, std::string_view key, const std::string& text,
                        const Experiment& experiment, std::size_t run) {
    return table.at(key, [&] { return parse_formula(text, experiment.runs, run); });
}

std::pair<std::string, std::string> default_labels(PlotKind kind, const std::string& x,
                                                   const std::vector<std::string>& y) {
    switch (kind) {
    case PlotKind::histogram:
        return {formula_label(x), "Probability density"};
    case PlotKind::nnd:
        return {formula_label("nnd"), "Probability density (1/m)"};
    case PlotKind::bearing:
        return {"Cosine of the bearing (−1 behind, 1 ahead)", "Density (1 is isotropic)"};
    case PlotKind::correlation:
        return {"Distance r (m)", "C(r)"};
    case PlotKind::path:
        return {"x (m)", "y (m)"};
    default:
        return {formula_label(x), y.size() == 1 ? formula_label(y.front()) : ""};
    }
}

using LabelledRuns = std::vector<std::pair<std::string, std::vector<std::size_t>>>;

LabelledRuns runs_by_line(const TomlTable& table, PlotKind kind, const Experiment& experiment) {
    LabelledRuns lines;
    const TomlDocument& document = table.document();
    if (const toml::node* listed = table.find("lines")) {
        if (kind != PlotKind::runs) {
            table.fail("lines", "lines need kind = \"runs\"");
        }
        for (const auto& [label, names] : in_file_order(document.table(*listed, "lines"))) {
            lines.emplace_back(label, named_runs(document, names, experiment));
        }
    } else if (kind == PlotKind::runs) {
        lines.emplace_back("", named_runs(document, table.find("runs"), experiment));
    } else {
        for (const std::size_t run : named_runs(document, table.find("runs"), experiment)) {
            lines.push_back({experiment.runs.size() > 1 ? experiment.runs[run].label : "", {run}});
        }
    }
    return lines;
}

Plot read_plot_frame(const TomlTable& table, PlotKind kind, const std::string& x,
                     const std::vector<std::string>& y) {
    const auto [x_label, y_label] = default_labels(kind, x, y);
    Plot frame{table.text("title"),
               table.text("caption"),
               {table.text("x_label", x_label), table.range("x_range"), table.flag("log_x")},
               {table.text("y_label", y_label), table.range("y_range"), table.flag("log_y")}};
    frame.equal_scales = kind == PlotKind::path;
    if (table.flag("field")) {
        const Metric* metric = find_metric(y.front());
        if (metric == nullptr || !metric->field) {
            table.fail("field", "field needs a y that was measured in the Rome flocks");
        }
        frame.bands.push_back({"Rome flocks", metric->field.value_or(Range{})});
    }
    for (const TomlTable& given : table.tables("reference", {"label", "x", "y", "points"})) {
        frame.series.push_back({given.text("label"), given.numbers("x"), given.numbers("y"),
                                given.flag("points") ? Mark::points : Mark::dashed});
        if (frame.series.back().x.size() != frame.series.back().y.size()) {
            given.fail("y", "x and y must be equally long");
        }
    }
    return frame;
}

PlotRecipe read_plot(const TomlTable& table, const Experiment& experiment) {
    const auto kind = static_cast<PlotKind>(table.choice(
        "kind", {"time", "samples", "runs", "histogram", "nnd", "bearing", "correlation", "path"}));
    const bool has_y = kind <= PlotKind::runs;
    const bool has_x = kind != PlotKind::time && kind <= PlotKind::histogram;
    const std::string x = has_x ? table.texts("x").front() : "time";
    const std::vector<std::string> ys = has_y ? table.texts("y") : std::vector<std::string>{"0"};
    PlotRecipe recipe{kind, read_plot_frame(table, kind, x, ys)};
    const LabelledRuns lines = runs_by_line(table, kind, experiment);
    for (const auto& [label, runs] : lines) {
        for (const std::string& y : ys) {
            PlotLine line{label};
            if (ys.size() > 1) {
                line.label = (lines.size() > 1 ? label + ": " : "") + formula_label(y);
            } else if (label.empty() && !recipe.frame.series.empty()) {
                line.label = "Measured";
            }
            for (const std::size_t run : runs) {
                PlotSource source{run, exhibit_formula(table, "x", x, experiment, run),
                                  exhibit_formula(table, "y", y, experiment, run)};
                if (!needs_left_out_run(source.x, experiment) &&
                    !needs_left_out_run(source.y, experiment)) {
                    line.sources.push_back(std::move(source));
                }
            }
            if (!line.sources.empty()) {
                recipe.lines.push_back(std::move(line));
            }
        }
    }
    return recipe;
}

} // namespace

void read_exhibits(const TomlTable& file, Experiment& experiment) {
    for (const TomlTable& table : file.tables(
             "plot", {"kind", "title", "caption", "runs", "lines", "x", "y", "x_label", "y_label",
                      "x_range", "y_range", "log_x", "log_y", "field", "reference"})) {
        PlotRecipe recipe = read_plot(table, experiment);
        if (!recipe.lines.empty()) {
            experiment.plots.push_back(std::move(recipe));
        }
    }
    for (const TomlTable& table : file.tables("table", {"metrics", "runs"})) {
        TableRecipe recipe{named_runs(table.document(), table.find("runs"), experiment),
                           table.texts("metrics")};
        for (const std::string& metric : recipe.metrics) {
            for (const std::size_t run : recipe.runs) {
                recipe.cells.push_back(
                    {.label = experiment.runs[run].label + ": " + formula_label(metric),
                     .metric = metric,
                     .expect = Expectation::report_only,
                     .formula = exhibit_formula(table, "metrics", metric, experiment, run)});
            }
        }
        if (!recipe.runs.empty()) {
            experiment.tables.push_back(std::move(recipe));
        }
    }
}

} // namespace murmuration
