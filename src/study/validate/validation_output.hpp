#pragma once

#include "study/validate/validation.hpp"

namespace murmuration {

/// One row a check, and one for each cell of a [[table]].
std::string validation_csv(const Validation& validation);
std::string validation_html(const Validation& validation);
/// The tables of the report, under the heading "Results".
std::string validation_markdown(const Validation& validation);

} // namespace murmuration
