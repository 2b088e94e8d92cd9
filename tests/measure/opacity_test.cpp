#include "core/random.hpp"
#include "measure/opacity.hpp"

#include "support/catch.hpp"
#include <vector>

namespace murmuration {
namespace {

std::vector<Vec3> even_ball(std::uint32_t count, float radius) {
    std::vector<Vec3> points;
    for (std::uint32_t i = 0; i < count; ++i) {
        points.push_back(radius * Random(RandomKey(7, 0, Purpose::start), i).in_unit_ball());
    }
    return points;
}

template <class Opacity> double mean_over_seeds(const Opacity& opacity) {
    double sum = 0;
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        sum += opacity(seed).value();
    }
    return sum / 20;
}

TEST_CASE("opacity: two birds in a plane") {
    const std::vector<Vec3> pair{{0, 0, 0}, {0.4, 0, 0}};
    const Silhouettes birds{.position = pair, .dimensions = 2};
    CHECK(opacity_inside(birds, 1, 1).value() == Approx(1 / 6.0)); // 2 asin(1/2) of 2π
    CHECK(opacity_outside(birds, 1).value() == 1);
}

TEST_CASE("opacity: an even ball follows the Beer-Lambert law") {
    constexpr double radius = 20;
    constexpr std::uint32_t count = 10000;
    const std::vector<Vec3> points = even_ball(count, radius);
    const Silhouettes birds{.position = points};
    // Across the diameter the optical depth is n π a² 2R.
    const double depth = 1.5 * count * 0.04 / (radius * radius);
    const double outside = 1 - 2 * (1 - (1 + depth) * std::exp(-depth)) / (depth * depth);
    // From a random point, a random ray leaves after x diameters with density 3(1 − x²)/2.
    double inside = 0;
    for (int i = 0; i < 1000; ++i) {
        const double x = (i + 0.5) / 1000;
        inside += 1.5 * (1 - x * x) * (1 - std::exp(-depth * x)) / 1000;
    }
    CHECK(mean_over_seeds([&](auto seed) { return opacity_inside(birds, seed, 1); }) ==
          Approx(inside).margin(0.015));
    // The hull of the centres lacks the ball's thin rim, so it is a little darker.
    CHECK(mean_over_seeds([&](auto seed) { return opacity_outside(birds, seed); }) ==
          Approx(outside + 0.015).margin(0.015));
    CHECK(opacity_inside(birds, 3, 1) == opacity_inside(birds, 3, 4));
}

TEST_CASE("opacity: none where there is no view or no outline") {
    const std::vector<Vec3> line{{0, 0, 0}, {1, 1, 1}, {2, 2, 2}};
    const std::vector<Vec3> heap(5, Vec3{3});
    CHECK_FALSE(opacity_inside({.position = std::span(line).first(1)}, 1, 1));
    CHECK_FALSE(opacity_outside({}, 1));
    CHECK_FALSE(opacity_outside({.position = line}, 1));
    CHECK_FALSE(opacity_outside({.position = heap}, 1));
    CHECK(opacity_inside({.position = heap}, 1, 1) == 0);
}

} // namespace
} // namespace murmuration
