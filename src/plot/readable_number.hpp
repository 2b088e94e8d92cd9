#pragma once

#include <optional>
#include <string>

namespace murmuration {

/// For reading: `digits` significant figures, no exponent from 1e-6 to 1e9, and "–" for no value.
std::string readable_number(std::optional<double> value, int digits = 3);

} // namespace murmuration
