#pragma once

#include "murmuration/core/parameter.hpp"

#include <optional>
#include <string>

namespace murmuration {

/// For reading: `digits` significant figures, no exponent from 1e-6 to 1e9, and "–" for no value.
std::string readable_number(std::optional<double> value, int digits = 3);
/// "6 to 7"
std::string readable_range(Range range, int digits = 3);

} // namespace murmuration
