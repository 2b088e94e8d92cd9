#pragma once

#include "models/model.hpp"

namespace murmuration {

const ModelInfo& projection_model();

} // namespace murmuration
