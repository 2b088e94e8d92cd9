#include "core/random.hpp"
#include "support/flocks.hpp"

#include "support/catch.hpp"
#include <set>

using namespace murmuration;

TEST_CASE("seed, step, purpose, id and draw each give other numbers") {
    std::set<std::uint32_t> seen;
    for (const RandomKey key : {RandomKey(1, 0, Purpose::noise), RandomKey(2, 0, Purpose::noise),
                                RandomKey(1, 1, Purpose::noise), RandomKey(1, 0, Purpose::start)}) {
        for (std::uint32_t id = 0; id < 10; ++id) {
            Random random(key, id);
            seen.insert({random.bits(), random.bits(), random.bits()});
        }
    }
    CHECK(seen.size() == 120);
}

TEST_CASE("the distributions have their moments") {
    constexpr std::uint32_t count = 40000; // the margins are five standard errors
    Vec3 direction{0};
    Vec3 direction_squared{0};
    float normal_squared = 0;
    float ball_squared = 0;
    for (std::uint32_t id = 0; id < count; ++id) {
        Random random(RandomKey(1, 0, Purpose::noise), id);
        const Vec3 one = random.unit_vector();
        direction += one / float{count};
        direction_squared += one * one / float{count};
        normal_squared += square(random.normal()) / count;
        ball_squared += length_squared(random.in_unit_ball()) / count;
    }
    CHECK(testing::close_to(direction, Vec3{0}, 0.015F));
    CHECK(testing::close_to(direction_squared, Vec3{1 / 3.0F}, 0.008F));
    CHECK(normal_squared == Approx(1).margin(0.035));
    CHECK(ball_squared == Approx(0.6).margin(0.007));
}

TEST_CASE("body axes are orthonormal and right-handed, even at rest or straight up") {
    for (const Vec3 velocity :
         {Vec3{3, -4, 1}, Vec3{0}, Vec3{0, 0, 5}, Vec3{0, 0, -5}, Vec3{1e-20F, 0, 1}}) {
        const Axes axes = body_axes(velocity, 0.7F);
        CHECK(glm::length(axes.forward) == Approx(1));
        CHECK(glm::length(axes.left) == Approx(1));
        CHECK(glm::dot(axes.forward, axes.left) == Approx(0).margin(1e-6));
        CHECK(testing::close_to(glm::cross(axes.forward, axes.left), axes.up));
    }
    CHECK(testing::close_to(body_axes({1, 0, 0}, pi / 6).up, {0, 0.5F, std::sqrt(0.75F)}));
}
