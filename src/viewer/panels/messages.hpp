#pragma once

#include "viewer/panels/workspace.hpp"

namespace murmuration {

/// What the corner of the picture says just now, such as that the simulation is running slower.
std::vector<std::string> standing_remarks(const Workspace& work);

} // namespace murmuration
