// Branch and bound: only points far from the middle can be an end of the longest chord, and among
// those only pairs of boxes that reach farther than the best chord so far are opened.
#include "measure/box_tree.hpp"
#include "measure/geometry.hpp"

#include <algorithm>
#include <glm/common.hpp>
#include <vector>

namespace murmuration {
namespace {

double chord_squared(const Vec3d& a, const Vec3d& b) {
    return glm::dot(a - b, a - b);
}

Vec3d farthest_from(std::span<const Vec3> points, const Vec3d& origin) {
    Vec3d farthest = origin;
    double best = 0;
    for (const Vec3& point : points) {
        if (const double squared = chord_squared(point, origin); squared > best) {
            best = squared;
            farthest = point;
        }
    }
    return farthest;
}

} // namespace

double greatest_distance(std::span<const Vec3> points) {
    const Vec3d one_end = farthest_from(points, points.front());
    const Vec3d other_end = farthest_from(points, one_end);
    double best = chord_squared(one_end, other_end); // m²
    const Vec3d middle = (one_end + other_end) / 2.0;
    const double radius = glm::distance(farthest_from(points, middle), middle);
    const double least = std::max(std::sqrt(best) - radius, 0.0);
    std::vector<BoxTree::Point> candidates;
    for (const Vec3& point : points) {
        if (chord_squared(point, middle) > least * least) {
            candidates.push_back({point});
        }
    }
    BoxTree(std::move(candidates))
        .for_each_pair(
            [&](const BoxTree::Box& a, const BoxTree::Box& b) {
                const Vec3d reach =
                    glm::max(Vec3d(a.high) - Vec3d(b.low), Vec3d(b.high) - Vec3d(a.low));
                return glm::dot(reach, reach) <= best;
            },
            [&](const BoxTree::Point& a, const BoxTree::Point& b) {
                best = std::max(best, chord_squared(a.position, b.position));
            });
    return std::sqrt(best);
}

} // namespace murmuration
