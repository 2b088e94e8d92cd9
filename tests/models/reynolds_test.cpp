#include "models/reynolds/rules.hpp"
#include "support/sections.hpp"

#include "support/catch.hpp"

namespace murmuration::testing {
namespace {

std::vector<Influence> forces_on_first(const Snapshot& frame) {
    const Simulation simulation(settings_of(0, {{"model", std::string("reynolds")}}), frame, 1);
    return simulation.snapshot({.inspect = 0}).insight.value().influences;
}

TEST_CASE("Reynolds: the social forces are means over the visible neighbours") {
    const auto forces = forces_on_first(frame_of({Vec3{0}, {2, 0, 0}, {0, 4, 0}, {-1, 0, 0}},
                                                 {{10, 0, 0}, {0, 12, 0}, {14, 0, 0}, {0, 0, 10}}));
    CHECK(close_to(forces[0].vector, -0.16F * Vec3{0.5, 0.5, 0}));
    CHECK(close_to(forces[1].vector, 0.6F * Vec3{-3, 6, 0}));
    CHECK(close_to(forces[2].vector, 0.08F * Vec3{1, 2, 0}));
    CHECK(close_to(forces[3].vector, Vec3{0}));
}

TEST_CASE("Reynolds: the roost pushes across the path") {
    const auto forces = forces_on_first(frame_of({{0, 160, 25}}, {{8, 0, 6}}));
    CHECK(close_to(forces[3].vector,
                   0.2F * (Vec3{0, -0.5 * pi / 2, 0} - 0.5F * Vec3{-0.48, 0, 0.64})));
}

TEST_CASE("Reynolds: a step, its speed floor and its power budget") {
    const reynolds::Parameters p(section_of("reynolds"));
    BirdState bird{Vec3{0}, {10, 0, 0}};
    const flock2::PowerBudget power = power_budget(p, fly(p, bird, {0.8, 1.6, 0}));
    CHECK(close_to(bird.velocity, {10.05, 0.1, 0}));
    CHECK(close_to(bird.position, 0.005F * bird.velocity, 1e-8F));
    const double q = 0.5 * 1.225 * 0.0224 * 100;
    const Vec3 residual{0.8 + q * 0.1731, 1.6, 0.08 * 9.8 - q * 0.5714};
    CHECK(power.accel == Approx(glm::length(residual) * residual.x * 0.005 / 0.08));
    CHECK(power.turn == Approx(glm::length(residual) * 1.6 * 0.005 / 0.08));

    fly(p, bird, {-50, 0, 0});
    CHECK(glm::length(bird.velocity) == Approx(10));
}

} // namespace
} // namespace murmuration::testing
