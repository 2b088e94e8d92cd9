#pragma once

#include "search/plane_view.hpp"

namespace murmuration {

/// One thread's room for the shadows of a view, and for the gaps between them.
struct ShadowLists {
    Column<float> starts;
    Column<float> ends;
    Column<float> gap_from;
    Column<float> gap_to;
};

/// The sky of an eye, given in the plane's coordinates. It points into the lists, which need room
/// for two cells more than there are bodies.
Sky sky_from(const PlaneBodies& bodies, const Axes& plane, const Vec3& eye, ShadowLists& lists);

} // namespace murmuration
