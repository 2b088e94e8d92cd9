#pragma once

#include "study/validate/validation.hpp"

namespace murmuration {

/// One row a check, and one for each cell of a [[table]].
std::string validation_csv(const Validation& validation);
std::string validation_html(const Validation& validation);
/// The tables of the report, under the heading "Results".
std::string validation_markdown(const Validation& validation);

// What the HTML report, the Markdown report and the terminal have in common.

struct Finding {
    std::string headline; // "21 of 54 published numbers agree"
    std::string rule;
    ReportTable details;
};

/// What a report leads with: the published numbers, the claims in words, and the baselines.
std::vector<Finding> findings(const Validation& validation);
std::vector<ReportTable> experiment_tables(const ExperimentResult& result);
/// The source, seeds, presets and name, in one line.
std::string provenance(const ExperimentResult& result);
/// "1.21 ± 0.02", or against another run "1.02 ± 0.03 → 3.3 ± 0.2".
std::string measured_text(const Check& check, const CheckResult& result);

} // namespace murmuration
