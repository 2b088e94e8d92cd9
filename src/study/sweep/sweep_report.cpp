#include "io/text_input.hpp"
#include "murmuration/core/version.hpp"
#include "murmuration/measure/metrics.hpp"
#include "study/report/html_report.hpp"
#include "study/sweep/sweep_results.hpp"
#include "study/validate/statistics.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>

namespace murmuration {
namespace {

constexpr std::size_t most_sweep_lines = 8;
constexpr std::size_t most_listed_runs = 500;

std::string with_unit(std::string_view name, std::string_view unit) {
    return unit.empty() ? std::string(name) : fmt::format("{} ({})", name, unit);
}

/// Where the values of one varied key lie along a plot's axis, and which runs make each point.
struct SweepAxis {
    PlotAxis axis;
    std::vector<double> x;
    struct Line {
        std::string label;
        std::map<double, std::vector<std::size_t>> runs_at;
    };
    std::vector<Line> lines;
    bool pooled = false; // there are too many other combinations for a line each
};

void place_values(const std::vector<Value>& values, SweepAxis& along) {
    for (const Value& value : values) {
        const auto* whole = std::get_if<std::int64_t>(&value);
        const auto* real = std::get_if<double>(&value);
        along.x.push_back(whole != nullptr  ? static_cast<double>(*whole)
                          : real != nullptr ? *real
                                            : NAN);
    }
    if (std::ranges::all_of(along.x, [](double x) { return std::isfinite(x); })) {
        along.axis.logarithmic = min_of(along.x) > 0 && max_of(along.x) >= 50 * min_of(along.x);
        return;
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
        along.x[i] = static_cast<double>(i);
        along.axis.categories.push_back(plain_value(values[i]));
    }
}

SweepAxis axis_of_key(const Sweep& sweep, std::size_t key) {
    const VariedKey& varied = sweep.varied[key];
    SweepAxis along{{with_unit(varied.key, sweep.settings(0).parameter(varied.key).unit)}};
    place_values(varied.values, along);
    along.pooled = sweep.runs() / sweep.seeds.size() / varied.values.size() > most_sweep_lines;
    for (std::size_t run = 0; run < sweep.runs(); ++run) {
        const std::vector<std::size_t> places = sweep.places(run);
        std::vector<std::string> others;
        for (std::size_t i = 0; i < places.size() && !along.pooled; ++i) {
            if (i != key) {
                others.push_back(fmt::format("{} = {}", sweep.varied[i].key,
                                             plain_value(sweep.varied[i].values[places[i]])));
            }
        }
        const std::string label = joined(others, ", ");
        const auto line = std::ranges::find(along.lines, label, &SweepAxis::Line::label);
        (line != along.lines.end() ? *line : along.lines.emplace_back(SweepAxis::Line{label}))
            .runs_at[along.x[places[key]]]
            .push_back(run);
    }
    return along;
}

SweepAxis axis_of_seeds(const Sweep& sweep) {
    SweepAxis along{.axis = {"seed"}, .lines = {{}}};
    for (std::size_t run = 0; run < sweep.runs(); ++run) {
        along.axis.categories.push_back(std::to_string(sweep.seed(run)));
        along.lines[0].runs_at[static_cast<double>(run)] = {run};
    }
    return along;
}

/// A plot for each metric that has a value.
std::vector<Chart> sweep_charts(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes,
                                const SweepAxis& along) {
    std::vector<Chart> charts;
    std::vector<Chart> counts; // last, since they seldom say much
    const std::vector<std::string>& columns = sweep.base.run.columns;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const Metric& metric = metric_table()[metric_index(columns[column])];
        Plot plot{.title = std::string(metric.label),
                  .x = along.axis,
                  .y = {with_unit(metric.key, metric.unit)}};
        bool has_values = false;
        for (const SweepAxis::Line& line : along.lines) {
            PlotSeries series{.label = line.label,
                              .mark = along.axis.categories.empty() ? Mark::line_and_points
                                                                    : Mark::points};
            for (const auto& [x, runs] : line.runs_at) {
                std::vector<double> means;
                for (const std::size_t run : runs) {
                    means.push_back(outcomes[run].error.empty() ? outcomes[run].means[column]
                                                                : NAN);
                }
                series.x.push_back(x);
                series.y.push_back(mean_of(means));
                series.error.push_back(std::isfinite(sd_of(means)) ? sd_of(means) : 0);
                has_values |= std::isfinite(series.y.back());
            }
            plot.series.push_back(std::move(series));
        }
        if (has_values) {
            (metric.whole ? counts : charts).emplace_back(std::move(plot));
        }
    }
    charts.insert(charts.end(), counts.begin(), counts.end());
    return charts;
}

ReportTable table_of_runs(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes,
                          bool failed) {
    constexpr std::size_t most_metrics = 6;
    const std::vector<std::string>& columns = sweep.base.run.columns;
    const std::vector<std::string> usual{"flocks", "nnd", "speed", "polarisation", "thickness"};
    ReportTable table{{"run", "settings"}};
    std::vector<std::size_t> shown;
    for (std::size_t i = 0; i < columns.size() && !failed; ++i) {
        if (columns.size() <= most_metrics || std::ranges::count(usual, columns[i]) > 0) {
            shown.push_back(i);
            table.header.push_back(
                with_unit(columns[i], metric_table()[metric_index(columns[i])].unit));
        }
    }
    table.header.insert(table.header.end(), failed ? 1 : 0, "error");
    for (std::size_t run = 0; run < outcomes.size() && table.rows.size() < most_listed_runs;
         ++run) {
        const SweepOutcome& outcome = outcomes[run];
        if (outcome.error.empty() == failed) {
            continue;
        }
        std::vector<TableCell>& row = table.rows.emplace_back();
        row = {{std::to_string(run)}, {sweep.label(run)}};
        row.insert(row.end(), failed ? 1 : 0, {outcome.error, Tone::bad});
        for (const std::size_t i : shown) {
            const double sd = outcome.deviations[i];
            row.push_back({readable_number(outcome.means[i]), Tone::plain,
                           std::isfinite(sd) ? "± " + readable_number(sd, 2) : ""});
        }
    }
    return table;
}

} // namespace

std::string sweep_report_html(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes) {
    const RunSection& run = sweep.base.run;
    HtmlReport report("Sweep " + sweep.name.substr(sweep.name.rfind('/') + 1));
    report.paragraph(fmt::format(
        "{} runs of {} s by Murmuration {}. A run's figure is the mean of its samples, taken every "
        "{} s from {} s on, over {}. All figures are in results.csv.",
        sweep.runs(), run.duration.value_or(0), version(), run.sample.value_or(0), sweep.settle,
        run.scope == "all" ? "all birds" : "the largest flock"));
    if (!sweep.base.settings.description.empty()) {
        report.paragraph("The base: " + sweep.base.settings.description, Tone::muted);
    }
    if (const ReportTable failures = table_of_runs(sweep, outcomes, true); !failures.rows.empty()) {
        report.heading("Failed runs");
        report.table(failures);
    }
    for (std::size_t key = 0; key < sweep.varied.size(); ++key) {
        const SweepAxis along = axis_of_key(sweep, key);
        report.heading("Against " + sweep.varied[key].key);
        report.paragraph(fmt::format("Points are means over the seeds{}, and bars their standard "
                                     "deviation.",
                                     along.pooled ? " and the other varied keys" : ""),
                         Tone::muted);
        report.charts(sweep_charts(sweep, outcomes, along));
    }
    if (sweep.varied.empty()) {
        report.heading("By seed");
        report.charts(sweep_charts(sweep, outcomes, axis_of_seeds(sweep)));
    }
    report.heading("Runs");
    report.paragraph(
        fmt::format("Each mean has the standard deviation of its samples below it.{}",
                    sweep.runs() > most_listed_runs
                        ? fmt::format(" The first {} runs are shown.", most_listed_runs)
                        : ""),
        Tone::muted);
    report.table(table_of_runs(sweep, outcomes, false));
    return report.html();
}

} // namespace murmuration
