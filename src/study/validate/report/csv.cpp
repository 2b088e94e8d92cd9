#include "formats/csv.hpp"
#include "core/text.hpp"
#include "measure/statistics.hpp"
#include "study/validate/report/report.hpp"

namespace murmuration {
namespace {

/// The report's minus sign is typographic, and a spreadsheet should still see a number.
void write_figure(CsvWriter& csv, std::string_view text) {
    constexpr std::string_view minus = "−";
    const std::optional<double> size =
        text.starts_with(minus) ? parse_number<double>(text.substr(minus.size())) : std::nullopt;
    if (size) {
        csv.number(-*size);
    } else {
        csv.text(text);
    }
}

void write_check_row(CsvWriter& csv, const ExperimentResult& of, const Check& check,
                     const CheckResult& result) {
    const SeedSpread none{{}, unknown, unknown};
    const SeedSpread& baseline = result.baseline ? *result.baseline : none;
    csv.text(of.experiment.name).text(check.label).text(check.metric);
    write_figure(csv, check.published);
    write_figure(csv, check.field);
    csv.number(result.measured.value).number(result.measured.sd);
    csv.number(min_of(result.measured.values)).number(max_of(result.measured.values));
    csv.number(baseline.value).number(baseline.sd);
    csv.number(check.low ? check.low->value : unknown)
        .number(check.high ? check.high->value : unknown);
    csv.text(check.criterion()).text(verdict_name(result.verdict));
    csv.integer(of.first_seed).integer(of.seeds).text(check.source);
    csv.text(agreement_name(result.agrees));
    csv.text(check.statement.is_number() ? "number" : (check.statement.is_claim() ? "claim" : ""));
    csv.text(check.statement.condition()).end_row();
}

} // namespace

std::string validation_csv(const Validation& validation) {
    CsvWriter csv;
    for (const std::string_view column :
         {"experiment", "check",     "metric",   "published",  "field",       "measured",
          "sd",         "min",       "max",      "baseline",   "baseline_sd", "low",
          "high",       "criterion", "verdict",  "first_seed", "seeds",       "source",
          "agrees",     "statement", "agrees_if"}) {
        csv.text(column);
    }
    csv.end_row();
    for (const ExperimentResult& result : validation.experiments) {
        const Experiment& experiment = result.experiment;
        for (std::size_t i = 0; i < result.checks.size(); ++i) {
            write_check_row(csv, result, experiment.checks[i], result.checks[i]);
        }
        for (std::size_t i = 0; i < result.tables.size(); ++i) {
            for (std::size_t cell = 0; cell < result.tables[i].size(); ++cell) {
                write_check_row(csv, result, experiment.tables[i].cells[cell],
                                result.tables[i][cell]);
            }
        }
    }
    return csv.take();
}

} // namespace murmuration
