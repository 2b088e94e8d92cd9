#pragma once

#include "murmuration/core/parameter.hpp"

namespace murmuration {

// For tables whose rows are written by position.

inline Parameter basic(Parameter parameter) {
    parameter.basic = true;
    return parameter;
}

inline Parameter or_infinite(Parameter parameter) {
    parameter.allows_infinity = true;
    return parameter;
}

} // namespace murmuration
