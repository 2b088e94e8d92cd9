#pragma once

#include "study/validate/validation.hpp"

namespace murmuration {

// What the HTML and the Markdown report have in common.

std::vector<ReportTable> experiment_tables(const ExperimentResult& result);
/// The verdicts of each experiment, counted.
ReportTable overview_table(const Validation& validation);
/// The source, seeds, presets and name, in one line.
std::string provenance(const ExperimentResult& result);

} // namespace murmuration
