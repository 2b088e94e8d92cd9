#pragma once

#include "models/model.hpp"

namespace murmuration {

const ModelInfo& boids_model();

} // namespace murmuration
