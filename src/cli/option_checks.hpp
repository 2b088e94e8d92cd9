#pragma once

#include "murmuration/core/error.hpp"
#include "murmuration/core/parameter.hpp"

#include <fmt/core.h>
#include <optional>

namespace murmuration {

/// Throws InputError if the option was given with a value outside the range.
template <class Number>
void check_option(std::string_view name, const std::optional<Number>& value, Range range) {
    if (value &&
        !(static_cast<double>(*value) >= range.low && static_cast<double>(*value) <= range.high)) {
        throw InputError(
            fmt::format("{} must be from {} to {}, not {}", name, range.low, range.high, *value));
    }
}

} // namespace murmuration
