#pragma once

#include "study/validate/validation.hpp"

namespace murmuration {

/// One row a check, and one for each cell of a [[table]].
std::string validation_csv(const Validation& validation);
std::string validation_html(const Validation& validation);
/// The tables of the report, under the heading "Results".
std::string validation_markdown(const Validation& validation);

/// "40 passed, 0 missed, 6 not reproduced, 12 report only".
std::string verdict_counts(const Validation& validation);
/// "1.21 ± 0.02", or with a baseline "1.02 ± 0.03 → 3.3 ± 0.2".
std::string measured_text(const Check& check, const CheckResult& result);

} // namespace murmuration
