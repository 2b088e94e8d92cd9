#pragma once

#include "scene/camera/lens.hpp"
#include "scene/scene.hpp"

namespace murmuration {

/// The point under the cursor at the flock's depth; for a 2D flock, in its plane.
Vec3 point_under(const Scene& scene, const Lens& lens, const Pixel& cursor);

/// The id of the drawn bird nearest to the cursor, if it is within `reach` pixels of its outline.
std::optional<std::uint32_t> pick_bird(const Scene& scene, const Lens& lens, const Pixel& cursor,
                                       float reach);

/// The foremost obstacle under the cursor, by its place in Scenery::obstacles. To drag it, use
/// lens.point_at(cursor, lens.depth(centre)).
std::optional<std::size_t> pick_obstacle(const Scene& scene, const Lens& lens, const Pixel& cursor);

} // namespace murmuration
