#pragma once

#include "models/stardisplay/columns.hpp"

namespace murmuration::stardisplay {

void publish_readouts(const Parameters& p, const Flock& flock, Snapshot& snapshot);
BirdInsight inspect_bird(const Parameters& p, const Flock& flock, std::size_t bird,
                         const StepContext& context);

} // namespace murmuration::stardisplay
