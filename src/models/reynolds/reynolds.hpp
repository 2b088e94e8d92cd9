#pragma once

#include "models/model.hpp"

namespace murmuration {

const ModelInfo& reynolds_model();

} // namespace murmuration
