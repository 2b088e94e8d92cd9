// Branch and bound: only points far from the middle can be an end of the longest chord, and among
// those only pairs of boxes that reach farther than the best chord so far are opened.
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

class ChordSearch {
public:
    ChordSearch(std::span<Vec3d> points, double known_squared) : best_(known_squared) {
        const std::size_t root = add_box(points);
        compare(root, root);
    }

    double longest() const { return std::sqrt(best_); }

private:
    struct Box {
        std::span<Vec3d> points;
        Vec3d low;
        Vec3d high;
        std::size_t halves = 0; // the first of two boxes, once it has been split
    };

    std::size_t add_box(std::span<Vec3d> points) {
        Box box{points, points.front(), points.front()};
        for (const Vec3d& point : points) {
            box.low = glm::min(box.low, point);
            box.high = glm::max(box.high, point);
        }
        boxes_.push_back(box);
        return boxes_.size() - 1;
    }

    std::size_t halves_of(std::size_t index) {
        const Box box = boxes_[index];
        if (box.halves == 0) {
            const Vec3d size = box.high - box.low;
            const int axis = size.x >= std::max(size.y, size.z) ? 0 : (size.y >= size.z ? 1 : 2);
            const std::span<Vec3d> lower = box.points.first(box.points.size() / 2);
            std::nth_element(box.points.begin(), box.points.begin() + std::ssize(lower),
                             box.points.end(),
                             [&](const Vec3d& a, const Vec3d& b) { return a[axis] < b[axis]; });
            const std::size_t first = add_box(lower);
            add_box(box.points.subspan(lower.size()));
            boxes_[index].halves = first;
        }
        return boxes_[index].halves;
    }

    void compare(std::size_t a, std::size_t b) {
        const Vec3d reach =
            glm::max(boxes_[a].high - boxes_[b].low, boxes_[b].high - boxes_[a].low);
        if (glm::dot(reach, reach) <= best_) {
            return;
        }
        if (boxes_[a].points.size() < boxes_[b].points.size()) {
            std::swap(a, b);
        }
        if (boxes_[a].points.size() > 8) {
            const std::size_t half = halves_of(a);
            compare(half, b);
            compare(half + 1, a == b ? half + 1 : b);
            return;
        }
        for (const Vec3d& one : boxes_[a].points) {
            for (const Vec3d& other : boxes_[b].points) {
                best_ = std::max(best_, chord_squared(one, other));
            }
        }
    }

    std::vector<Box> boxes_;
    double best_;
};

} // namespace

double greatest_distance(std::span<const Vec3> points) {
    const Vec3d one_end = farthest_from(points, points.front());
    const Vec3d other_end = farthest_from(points, one_end);
    const double known_squared = chord_squared(one_end, other_end);
    const Vec3d middle = (one_end + other_end) / 2.0;
    const double radius = glm::distance(farthest_from(points, middle), middle);
    const double least = std::max(std::sqrt(known_squared) - radius, 0.0);
    std::vector<Vec3d> candidates{one_end};
    for (const Vec3& point : points) {
        if (chord_squared(point, middle) > least * least) {
            candidates.emplace_back(point);
        }
    }
    return ChordSearch(candidates, known_squared).longest();
}

} // namespace murmuration
