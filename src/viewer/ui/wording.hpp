#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace murmuration {

/// "cruise_speed" as "Cruise speed".
std::string label_of(std::string_view key);
/// 300000 as "300,000".
std::string count_text(std::int64_t count);
/// To `digits` significant digits, trailing zeros kept so that a live figure holds still. "–"
/// stands for no value.
std::string figure_text(std::optional<double> value, int digits = 4);
/// The figure, a space and the unit; but no space before a degree sign, and no unit after "–".
std::string with_unit(const std::string& figure, std::string_view unit);
/// 83.25 as "1:23.2".
std::string clock_text(double seconds);
/// With a capital first, unless it starts with a key or a path.
std::string as_sentence(std::string text);

} // namespace murmuration
