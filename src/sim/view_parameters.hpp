#pragma once

#include "murmuration/core/parameter.hpp"

namespace murmuration {

/// The `[view]` section. Nothing in it changes a simulation's result.
const ParameterTable& view_parameters();

} // namespace murmuration
