#include "scene/camera/picking.hpp"

#include "core/angles.hpp"

#include <limits>

namespace murmuration {

Vec3 point_under(const Scene& scene, const Lens& lens, const Pixel& cursor) {
    Vec3 point = lens.point_in_flock(cursor);
    if (scene.snapshot().dimensions == 2) {
        const float height = scene.subject().centre.z;
        const float depth = (height - lens.eye.z) / (lens.point_at(cursor, 1).z - lens.eye.z);
        if (depth > 0 && depth < 10 * lens.focus) {
            point = lens.point_at(cursor, depth);
        }
        point.z = height;
    }
    return point;
}

std::optional<std::uint32_t> pick_bird(const Scene& scene, const Lens& lens, const Pixel& cursor,
                                       float reach) {
    const float half_span = scene.wingspan() / 2 * lens.focal_length;
    std::optional<std::uint32_t> best;
    float least_gap = reach;
    for (const DrawnBird& bird : scene.birds()) {
        const Vec3 position = scene.pose(bird).position;
        if (const std::optional<Pixel> pixel = lens.project(position)) {
            const float gap = glm::distance(*pixel, cursor) - half_span / lens.depth(position);
            if (gap <= least_gap) {
                least_gap = gap;
                best = bird.id;
            }
        }
    }
    return best;
}

std::optional<std::size_t> pick_obstacle(const Scene& scene, const Lens& lens,
                                         const Pixel& cursor) {
    const Vec3 ray = unit(lens.point_at(cursor, lens.focus) - lens.eye);
    const std::vector<Sphere>& obstacles = scene.snapshot().scenery.obstacles;
    std::optional<std::size_t> best;
    float nearest = std::numeric_limits<float>::infinity();
    for (std::size_t i = 0; i < obstacles.size(); ++i) {
        const Vec3 offset = obstacles[i].centre - lens.eye;
        const float along = glm::dot(offset, ray);
        const float inside = square(obstacles[i].radius) - length_squared(part_across(offset, ray));
        const float entry = inside >= 0 ? along - std::sqrt(inside) : -1;
        if (entry > 0 && entry < nearest) {
            nearest = entry;
            best = i;
        }
    }
    return best;
}

} // namespace murmuration
