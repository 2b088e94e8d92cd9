#pragma once

#include <optional>
#include <string_view>

namespace murmuration {

/// The seconds in "12:30:05.2" or "30:05.2", or since 1970 in "2024-03-01T12:30:05.2Z".
std::optional<double> cell_clock_time(std::string_view cell);

} // namespace murmuration
