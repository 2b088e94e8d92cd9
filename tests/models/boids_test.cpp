#include "models/boids/rules.hpp"
#include "support/sections.hpp"

#include "support/catch.hpp"

namespace murmuration::testing {
namespace {

const boids::Parameters& boids_with_a_ball() {
    static const boids::Parameters p(section_of("boids", {{"obstacles", Rows{{0, 20, 0, 5}}}}));
    return p;
}

TEST_CASE("boids: the flocking terms") {
    const std::vector<boids::Bird> flock{
        {Vec3{0}, {1, 0, 0}}, {{0, 0.05, 0}, {0, 1, 0}}, {{2, 0, 0}, up}, {{0, 0, 4}, up}};
    const std::vector<Neighbour> nearest{{1, 0.0025F}, {2, 4}, {3, 16}};
    const boids::Steering steering = steering_of(boids_with_a_ball(), flock[0], nearest, flock);
    CHECK(close_to(steering.separation, -15.0F * Vec3{0.5 - 1 / 3.0, 10 - 1 / 3.0, 0}, 1e-4F));
    CHECK(close_to(steering.alignment, 30.0F * unit({0, 1, 2})));
    CHECK(close_to(steering.cohesion, 4.0F * unit({2, 0.05, 4})));
    CHECK(close_to(steering.wall + steering.obstacles, Vec3{0}));
}

TEST_CASE("boids: a bird swerves at full strength only while it nears a surface") {
    const auto lone = [](const Vec3& position, const Vec3& heading) {
        return steering_of(boids_with_a_ball(), {position, heading}, {}, {});
    };
    CHECK(close_to(lone({40, 0, 0}, {0.8, 0.6, 0}).wall, 12.0F * Vec3{-0.6, 0.8, 0}));
    CHECK(close_to(lone({40, 0, 0}, {-0.8, 0.6, 0}).wall, 12.0F * Vec3{-0.36, -0.48, 0}));
    CHECK(close_to(lone({49.75, 0, 0}, up).wall, {-3 * 49.75 / 0.5, 0, 0}, 1e-3F));
    CHECK(close_to(lone({0, 13, 0}, {0.6, 0.8, 0}).obstacles, 40.0F * Vec3{0.8, -0.6, 0}));
    CHECK(close_to(lone({0, 4, 0}, {0.6, 0.8, 0}).obstacles, Vec3{0}));
}

TEST_CASE("boids: the turn is limited, and keeps the speed") {
    boids::Bird bird{Vec3{0}, {1, 0, 0}};
    fly(boids_with_a_ball(), bird, {500, 100, 0});
    CHECK(close_to(bird.heading, {std::cos(0.06), std::sin(0.06), 0}));
    CHECK(close_to(bird.position, 0.2F * bird.heading));
}

TEST_CASE("boids: the noise has a mean square of 1 and a memory of noise_time") {
    Random random(RandomKey(1, 0, Purpose::noise), 0);
    double square_sum = 0;
    double kept = 0;
    for (int bird = 0; bird < 1000; ++bird) {
        Vec3 noise{1, 0, 0};
        for (int step = 0; step < 100; ++step) {
            noise = drifted_noise(boids_with_a_ball(), noise, random);
        }
        square_sum += length_squared(noise);
        kept += noise.x;
    }
    CHECK(square_sum / 1000 == Approx(1).margin(0.08));
    CHECK(kept / 1000 == Approx(std::exp(-1)).margin(0.05));
}

TEST_CASE("boids: the guard puts a bird back and reflects it") {
    boids::Bird outside{{60, 0, 0}, {0.8, 0.6, 0}};
    CHECK(guard(boids_with_a_ball(), outside));
    CHECK(close_to(outside.position, {49.9, 0, 0}));
    CHECK(close_to(outside.heading, {-0.8, 0.6, 0}));
    boids::Bird leaving_the_ball{{0, 20, 1}, up};
    CHECK(guard(boids_with_a_ball(), leaving_the_ball));
    CHECK(close_to(leaving_the_ball.position, {0, 20, 5.1}));
    CHECK(leaving_the_ball.heading == up);
    boids::Bird free{{0, 14.8, 0}, up};
    CHECK_FALSE(guard(boids_with_a_ball(), free));
}

TEST_CASE("boids: no bird is ever inside an obstacle, also one that appears in the flock") {
    const auto least_gap = [](const Snapshot& now) {
        float gap = 50;
        for (const Vec3& at : now.position) {
            const Sphere& ball = now.scenery.obstacles.at(0);
            gap =
                std::min({gap, glm::distance(at, ball.centre) - ball.radius, 50 - glm::length(at)});
        }
        return gap;
    };
    Simulation simulation(settings_of(100, {{"model", std::string("boids")},
                                            {"obstacles", Rows{{0, -25, 0, 8}}},
                                            {"max_acceleration", 0.0}}),
                          1);
    CHECK(least_gap(simulation.snapshot()) >= 1);
    simulation.apply(SetParameter{"obstacles", Rows{{0, -15, 0, 25}}});
    for (int step = 0; step < 300; ++step, simulation.advance(1)) {
        REQUIRE(least_gap(simulation.snapshot()) > 0.099F);
    }
}

TEST_CASE("boids: obstacles that cannot be are refused by number") {
    const auto check = [](const Rows& rows) {
        settings_of(1, {{"boids.obstacles", rows}}).check();
    };
    CHECK_THROWS_WITH(check({{0, 0, 0, 5}, {9, 0, 0, 4}}), ContainsSubstring("1 and 2"));
    CHECK_THROWS_WITH(check({{45, 0, 0, 5}}), ContainsSubstring("sphere_radius"));
    CHECK_THROWS_WITH(check({{0, 0, 0, 0}}), ContainsSubstring("radius of obstacle 1"));
    CHECK_THROWS_WITH(check(Rows(101, {0, 0, 0, 1})), ContainsSubstring("limit is 100"));
}

} // namespace
} // namespace murmuration::testing
