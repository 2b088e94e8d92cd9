#include "measure/groups.hpp"

#include <algorithm>
#include <glm/common.hpp>

namespace murmuration {

void join_near_points(DisjointSets& sets, std::vector<BoxTree::Point> points, float limit_squared) {
    const auto lies_in = [&](const BoxTree::Box& box, std::uint32_t set) {
        return std::all_of(box.points.begin(), box.points.end(), [&](const BoxTree::Point& point) {
            return sets.root(point.index) == set;
        });
    };
    BoxTree(std::move(points))
        .for_each_pair(
            [&](const BoxTree::Box& a, const BoxTree::Box& b) {
                const Vec3 gap = glm::max(glm::max(a.low - b.high, b.low - a.high), 0.0F);
                if (length_squared(gap) >= limit_squared) {
                    return true;
                }
                const std::uint32_t set = sets.root(a.points.front().index);
                return lies_in(b, set) && (&a == &b || lies_in(a, set));
            },
            [&](const BoxTree::Point& a, const BoxTree::Point& b) {
                if (length_squared(a.position - b.position) < limit_squared) {
                    sets.join(a.index, b.index);
                }
            });
}

Groups groups_in(DisjointSets& sets) {
    Groups groups{.of_bird = std::vector<std::uint32_t>(sets.items())};
    std::vector<std::uint32_t> size(sets.items());
    std::vector<std::uint32_t> roots;
    for (std::uint32_t bird = 0; bird < sets.items(); ++bird) {
        groups.of_bird[bird] = sets.root(bird);
        if (size[groups.of_bird[bird]]++ == 0) {
            roots.push_back(groups.of_bird[bird]);
        }
    }
    std::stable_sort(roots.begin(), roots.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return size[a] > size[b]; });
    std::vector<std::uint32_t> rank(sets.items());
    for (const std::uint32_t set : roots) {
        rank[set] = static_cast<std::uint32_t>(groups.sizes.size());
        groups.sizes.push_back(size[set]);
    }
    for (std::uint32_t& group : groups.of_bird) {
        group = rank[group];
    }
    return groups;
}

} // namespace murmuration
