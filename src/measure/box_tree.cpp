#include "measure/box_tree.hpp"

#include <algorithm>
#include <glm/common.hpp>

namespace murmuration {

BoxTree::BoxTree(std::vector<Point> points) : points_(std::move(points)) {
    if (!points_.empty()) {
        add_box(points_);
    }
}

void BoxTree::add_box(std::span<Point> points) {
    Box box{points, points.front().position, points.front().position};
    for (const Point& point : points) {
        box.low = glm::min(box.low, point.position);
        box.high = glm::max(box.high, point.position);
    }
    boxes_.push_back(box);
}

std::size_t BoxTree::halves_of(Box& box) {
    if (box.halves == 0) {
        const Vec3 size = box.high - box.low;
        const int axis = size.x >= std::max(size.y, size.z) ? 0 : (size.y >= size.z ? 1 : 2);
        const std::span<Point> lower = box.points.first(box.points.size() / 2);
        std::nth_element(
            box.points.begin(), box.points.begin() + std::ssize(lower), box.points.end(),
            [&](const Point& a, const Point& b) { return a.position[axis] < b.position[axis]; });
        box.halves = boxes_.size();
        add_box(lower);
        add_box(box.points.subspan(lower.size()));
    }
    return box.halves;
}

} // namespace murmuration
