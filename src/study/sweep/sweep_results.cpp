#include "study/sweep/sweep_results.hpp"

#include "formats/csv.hpp"
#include "murmuration/measure/metrics.hpp"

#include <algorithm>
#include <numeric>

namespace murmuration {

std::string sweep_results_csv(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes) {
    const std::vector<std::string>& columns = sweep.base.run.columns;
    // The error was the last column of version 0.1.0, and no new column may come before an old one.
    const auto released = metric_table().first(metric_index("catches") + 1);
    std::vector<std::size_t> order(columns.size() + 1); // places in `columns`, and then the error
    std::iota(order.begin(), order.end(), 0U);
    std::stable_partition(order.begin(), order.end(), [&](std::size_t i) {
        return i == columns.size() || std::ranges::count(released, columns[i], &Metric::key) > 0;
    });

    CsvWriter csv;
    csv.text("run").text("seed");
    for (const VariedKey& varied : sweep.varied) {
        csv.text(varied.key);
    }
    for (const std::size_t i : order) {
        if (i == columns.size()) {
            csv.text("error");
            continue;
        }
        const std::string& column = columns[i];
        // "birds" is both a setting and a metric, and two columns must not share a name.
        const bool is_varied = std::ranges::count(sweep.varied, column, &VariedKey::key) > 0;
        csv.text(is_varied ? column + "_mean" : column).text(column + "_sd");
    }
    csv.end_row();

    for (std::size_t run = 0; run < outcomes.size(); ++run) {
        csv.integer(static_cast<std::int64_t>(run)).integer(sweep.seed(run));
        const std::vector<std::size_t> places = sweep.places(run);
        for (std::size_t i = 0; i < places.size(); ++i) {
            const Value& value = sweep.varied[i].values[places[i]];
            if (const auto* whole = std::get_if<std::int64_t>(&value)) {
                csv.integer(*whole);
            } else if (const auto* real = std::get_if<double>(&value);
                       real && std::isfinite(*real)) {
                csv.number(*real);
            } else {
                csv.text(plain_value(value));
            }
        }
        const SweepOutcome& outcome = outcomes[run];
        for (const std::size_t i : order) {
            if (i == columns.size()) {
                csv.text(outcome.error);
            } else {
                csv.number(outcome.figure(i))
                    .number(outcome.error.empty() ? outcome.deviations[i] : NAN);
            }
        }
        csv.end_row();
    }
    return csv.take();
}

} // namespace murmuration
