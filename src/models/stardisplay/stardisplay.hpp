#pragma once

#include "models/model.hpp"

namespace murmuration {

const ModelInfo& stardisplay_model();

} // namespace murmuration
