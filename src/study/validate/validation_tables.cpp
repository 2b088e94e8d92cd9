#include "study/validate/validation_tables.hpp"

#include "measure/statistics.hpp"
#include "study/report/readable_number.hpp"
#include "study/validate/validation_output.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

namespace murmuration {
namespace {

constexpr std::array all_verdicts{Verdict::pass, Verdict::miss, Verdict::not_reproduced,
                                  Verdict::report_only};

Tone verdict_tone(Verdict verdict) {
    constexpr std::array tones{Tone::good, Tone::bad, Tone::notice, Tone::muted};
    return tones.at(static_cast<std::size_t>(verdict));
}

/// Both to the same decimal: the s.d.'s first, but three to five figures of the mean.
std::string mean_and_sd(double mean, double sd) {
    const auto magnitude = [](double value) {
        return static_cast<int>(std::floor(std::log10(value)));
    };
    const int top = magnitude(std::max(std::abs(mean), sd));
    const int decimals = std::max(std::clamp(-magnitude(sd), 2 - top, 4 - top), 0);
    if (top < -4 || top > 8) {
        return readable_number(mean, 2) + " ± " + readable_number(sd, 1);
    }
    return fmt::format("{}{:.{}f} ± {:.{}f}", mean < 0 ? "−" : "", std::abs(mean), decimals, sd,
                       decimals);
}

std::string spread_text(const SeedSpread& spread, OverSeeds over = OverSeeds::mean) {
    if (!(spread.sd > 0) || !std::isfinite(spread.sd)) {
        return readable_number(spread.value);
    }
    return over == OverSeeds::mean ? mean_and_sd(spread.value, spread.sd)
                                   : fmt::format("{} ({} to {})", readable_number(spread.value),
                                                 readable_number(min_of(spread.values)),
                                                 readable_number(max_of(spread.values)));
}

ReportTable check_table(const ExperimentResult& result) {
    ReportTable table{{"Quantity", "Published", "Field", "Measured", "Must be", "Verdict"}};
    for (std::size_t i = 0; i < result.checks.size(); ++i) {
        const Check& check = result.experiment.checks[i];
        const Verdict verdict = result.checks[i].verdict;
        table.rows.push_back(
            {{check.label, Tone::plain, check.label == check.metric ? "" : check.metric},
             {check.published, Tone::plain,
              check.source == result.experiment.source ? "" : check.source},
             {check.field},
             {measured_text(check, result.checks[i])},
             {check.criterion()},
             {std::string(verdict_name(verdict)), verdict_tone(verdict)}});
    }
    if (std::ranges::all_of(result.experiment.checks, &std::string::empty, &Check::field)) {
        constexpr std::ptrdiff_t field_column = 2;
        table.header.erase(table.header.begin() + field_column);
        for (std::vector<TableCell>& row : table.rows) {
            row.erase(row.begin() + field_column);
        }
    }
    return table;
}

/// Values within the Rome flocks' range are marked.
ReportTable comparison_table(const Experiment& experiment, const TableRecipe& recipe,
                             const TableValues& values) {
    const auto field_of = [](const std::string& key) {
        return find_metric(key) != nullptr ? find_metric(key)->field : std::nullopt;
    };
    const bool has_field =
        std::ranges::any_of(recipe.metrics, [&](auto& key) { return field_of(key).has_value(); });
    ReportTable table{{"Quantity"}};
    if (has_field) {
        table.header.emplace_back("Rome flocks");
    }
    for (const std::size_t run : recipe.runs) {
        table.header.push_back(experiment.runs[run].label);
    }
    for (std::size_t i = 0; i < recipe.metrics.size(); ++i) {
        const std::optional<Range> field = field_of(recipe.metrics[i]);
        std::vector<TableCell> row{{formula_label(recipe.metrics[i])}};
        if (has_field) {
            row.push_back(
                {field ? readable_number(field->low) + " to " + readable_number(field->high) : ""});
        }
        for (const SeedSpread& cell : values[i]) {
            const bool inside = field && cell.value >= field->low && cell.value <= field->high;
            row.push_back({spread_text(cell), inside ? Tone::good : Tone::plain});
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

std::string seeds_text(const ExperimentResult& result) {
    return result.seeds == 1 ? fmt::format("Seed {}.", result.first_seed)
                             : fmt::format("Seeds {} to {}.", result.first_seed,
                                           result.first_seed + result.seeds - 1);
}

} // namespace

std::string measured_text(const Check& check, const CheckResult& result) {
    return (result.baseline ? spread_text(*result.baseline, check.over_seeds) + " → " : "") +
           spread_text(result.measured, check.over_seeds);
}

std::string verdict_counts(const Validation& validation) {
    return fmt::format("{} passed, {} missed, {} not reproduced, {} report only",
                       validation.count(Verdict::pass), validation.count(Verdict::miss),
                       validation.count(Verdict::not_reproduced),
                       validation.count(Verdict::report_only));
}

std::vector<ReportTable> experiment_tables(const ExperimentResult& result) {
    std::vector<ReportTable> tables;
    if (!result.checks.empty()) {
        tables.push_back(check_table(result));
    }
    for (std::size_t i = 0; i < result.tables.size(); ++i) {
        tables.push_back(
            comparison_table(result.experiment, result.experiment.tables[i], result.tables[i]));
    }
    return tables;
}

ReportTable overview_table(const Validation& validation) {
    ReportTable table{{"Experiment", "Group", "Pass", "Missed", "Not reproduced", "Report only"}};
    for (const ExperimentResult& result : validation.experiments) {
        const Experiment& experiment = result.experiment;
        table.rows.push_back(
            {{experiment.title, Tone::plain, "", experiment.name}, {experiment.group}});
        for (const Verdict verdict : all_verdicts) {
            const auto count = std::ranges::count(result.checks, verdict, &CheckResult::verdict);
            table.rows.back().push_back(
                {count > 0 ? std::to_string(count) : "", verdict_tone(verdict)});
        }
    }
    return table;
}

std::string provenance(const ExperimentResult& result) {
    const Experiment& experiment = result.experiment;
    std::vector<std::string> presets;
    std::string watch;
    for (const ExperimentRun& run : experiment.runs) {
        if (std::ranges::count(presets, run.preset) == 0) {
            watch += (presets.empty() ? " Presets: " : ", ") + run.preset;
            presets.push_back(run.preset);
        }
    }
    return fmt::format("{}{}{}. Name: {}.",
                       experiment.source.empty() ? "" : experiment.source + ". ",
                       seeds_text(result), watch, experiment.name);
}

} // namespace murmuration
