#include "study/sweep/sweep_results.hpp"

#include "formats/csv.hpp"

#include <algorithm>

namespace murmuration {

std::string sweep_results_csv(const Sweep& sweep, const std::vector<SweepOutcome>& outcomes) {
    const std::vector<std::string>& columns = sweep.base.run.columns;
    CsvWriter csv;
    csv.text("run").text("seed");
    for (const VariedKey& varied : sweep.varied) {
        csv.text(varied.key);
    }
    for (const std::string& column : columns) {
        // "birds" is both a setting and a metric, and two columns must not share a name.
        const bool is_varied = std::ranges::count(sweep.varied, column, &VariedKey::key) > 0;
        csv.text(is_varied ? column + "_mean" : column).text(column + "_sd");
    }
    csv.text("error").end_row();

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
        const bool failed = !outcome.error.empty();
        for (std::size_t i = 0; i < columns.size(); ++i) {
            csv.number(failed ? NAN : outcome.figures[i])
                .number(failed ? NAN : outcome.deviations[i]);
        }
        csv.text(outcome.error).end_row();
    }
    return csv.take();
}

} // namespace murmuration
