#pragma once

#include "murmuration/core/parameter.hpp"

#include <vector>

namespace murmuration {

/// The keys of [view] that only the window reads.
std::vector<Parameter> window_parameters();

} // namespace murmuration
