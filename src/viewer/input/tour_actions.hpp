#pragma once

#include "viewer/panels/workspace.hpp"

namespace murmuration {

/// A step past the last one ends the tour.
void go_to_tour_step(Workspace& work, std::size_t index);

void end_tour(Workspace& work);

/// Once a frame: selects a bird when a step that wants one has begun.
void follow_tour(Workspace& work);

} // namespace murmuration
