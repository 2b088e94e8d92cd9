#include "core/text.hpp"
#include "platform/paths.hpp"
#include "plot/html_report.hpp"
#include "plot/readable_number.hpp"
#include "study/sweep/sweep_results.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

constexpr std::size_t most_listed_runs = 500;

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
            table.header.push_back(figure_title(sweep, columns[i]));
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
            row.push_back({readable_number(outcome.figures[i]), Tone::plain,
                           std::isfinite(sd) ? "± " + readable_number(sd, 2) : ""});
        }
    }
    return table;
}

} // namespace

std::string outdated_warning(const Sweep& sweep) {
    const std::vector<std::string> columns = sweep.outdated_columns();
    return columns.empty()
               ? ""
               : fmt::format("These are the figures of version {}. Do not rely on those for {}, "
                             "which have since been corrected. The sweep without --collect does "
                             "the runs again, and keeps these too.",
                             sweep.figures_of, joined(columns, ", "));
}

std::string sweep_report_html(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes) {
    const RunSection& run = sweep.base.run;
    HtmlReport report("Sweep " + file_name_of(sweep.name));
    report.paragraph(fmt::format(
        "{} runs of {} s by Murmuration {}. A run's figure is the mean of its samples, taken every "
        "{} s from {} s on, over {}. All figures are in results.csv, and the plots are in the "
        "folder plots as SVG.",
        sweep.runs(), run.duration.value_or(0), sweep.figures_of, run.sample.value_or(0),
        sweep.settle, run.scope == "all" ? "all birds" : "the largest flock"));
    std::vector<std::string> totals;
    std::ranges::copy_if(run.columns, std::back_inserter(totals), is_total);
    if (const std::string warning = outdated_warning(sweep); !warning.empty()) {
        report.paragraph(warning, Tone::bad);
    } else if (!totals.empty()) {
        report.paragraph(fmt::format("For a running total ({}) the figure is instead its increase "
                                     "from {} s to the end of the run.",
                                     joined(totals, ", "), sweep.settle));
    }
    if (!sweep.base.settings.description.empty()) {
        report.paragraph("The base: " + sweep.base.settings.description, Tone::muted);
    }
    if (const ReportTable failures = table_of_runs(sweep, outcomes, true); !failures.rows.empty()) {
        report.heading("Failed runs");
        report.table(failures);
    }
    for (const SweepPlots& against : sweep_plots(sweep, outcomes)) {
        report.heading(sweep.varied.empty() ? "By seed" : "Against " + against.key);
        if (!sweep.varied.empty()) {
            report.paragraph(
                fmt::format("Points are means over the seeds{}, and bars their standard deviation.",
                            against.pooled ? " and the other varied keys" : ""),
                Tone::muted);
        }
        std::vector<Chart> charts(against.plots.size());
        std::ranges::transform(against.plots, charts.begin(), &MetricPlot::plot);
        report.charts(charts);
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
