#pragma once

#include "scene/overlays.hpp"

namespace murmuration {

/// The ring round the selected bird, and its neighbours, range, blind cone and influences.
void add_insight(Overlay& overlay, const Scene& scene, const Lens& lens);

} // namespace murmuration
