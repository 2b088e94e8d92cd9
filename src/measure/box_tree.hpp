#pragma once

#include "murmuration/core/vec.hpp"

#include <cstdint>
#include <deque>
#include <span>
#include <vector>

namespace murmuration {

/// Searches the pairs of a set of points, where most can be ruled out by the boxes round them.
/// A box is halved only when a search has to look into it.
class BoxTree {
public:
    struct Point {
        Vec3 position;
        std::uint32_t index = 0; // the caller's own
    };
    struct Box {
        std::span<Point> points; // never empty
        Vec3 low;
        Vec3 high;
        std::size_t halves = 0; // the first of two boxes, once it has been halved
    };

    explicit BoxTree(std::vector<Point> points);
    BoxTree(const BoxTree&) = delete;
    BoxTree& operator=(const BoxTree&) = delete;

    /// Calls visit(point, point) for each pair, but for those between two boxes, or within one, for
    /// which rules_out(box, box) holds. Pairs within a box come before those that leave it.
    template <class RulesOut, class Visit>
    void for_each_pair(const RulesOut& rules_out, const Visit& visit) {
        if (!boxes_.empty()) {
            walk(boxes_.front(), boxes_.front(), rules_out, visit);
        }
    }

private:
    static constexpr std::size_t leaf_points = 8;

    void add_box(std::span<Point> points);
    std::size_t halves_of(Box& box);

    template <class RulesOut, class Visit>
    void walk(Box& a, Box& b, const RulesOut& rules_out, const Visit& visit) {
        if (rules_out(a, b)) {
            return;
        }
        const bool is_one_box = &a == &b;
        Box& larger = a.points.size() < b.points.size() ? b : a;
        if (larger.points.size() <= leaf_points) {
            for (std::size_t i = 0; i < a.points.size(); ++i) {
                for (const Point& other : is_one_box ? b.points.first(i) : b.points) {
                    visit(a.points[i], other);
                }
            }
            return;
        }
        const std::size_t first = halves_of(larger);
        Box& lower = boxes_[first];
        Box& upper = boxes_[first + 1];
        if (is_one_box) {
            walk(lower, lower, rules_out, visit);
            walk(upper, upper, rules_out, visit);
            walk(lower, upper, rules_out, visit);
        } else {
            Box& smaller = &larger == &a ? b : a;
            walk(lower, smaller, rules_out, visit);
            walk(upper, smaller, rules_out, visit);
        }
    }

    std::vector<Point> points_;
    std::deque<Box> boxes_; // they stay in place as more are added
};

} // namespace murmuration
