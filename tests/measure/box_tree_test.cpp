#include "measure/box_tree.hpp"
#include "measure/made_up_flocks.hpp"

#include "support/catch.hpp"
#include <algorithm>
#include <set>

namespace murmuration {
namespace {

TEST_CASE("a box tree visits each pair once where none is ruled out") {
    const int count = GENERATE(0, 1, 2, 8, 9, 17, 100);
    std::vector<BoxTree::Point> points;
    for (const Vec3& position : testing::lively_flock(count, 1).position) {
        points.push_back({position, static_cast<std::uint32_t>(points.size())});
    }
    int visits = 0;
    std::set<std::pair<std::uint32_t, std::uint32_t>> pairs;
    BoxTree(points).for_each_pair([](const auto&, const auto&) { return false; },
                                  [&](const auto& a, const auto& b) {
                                      ++visits;
                                      if (a.index != b.index) {
                                          pairs.insert(std::minmax(a.index, b.index));
                                      }
                                  });
    CHECK(visits == count * (count - 1) / 2);
    CHECK(std::ssize(pairs) == visits);
}

} // namespace
} // namespace murmuration
