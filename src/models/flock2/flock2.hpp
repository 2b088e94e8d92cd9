#pragma once

#include "models/model.hpp"

namespace murmuration {

const ModelInfo& flock2_model();

} // namespace murmuration
