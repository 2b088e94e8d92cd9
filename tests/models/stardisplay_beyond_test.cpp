// The mechanisms that the papers do not have.
#include "models/stardisplay/rules.hpp"
#include "support/flocks.hpp"

#include "support/catch.hpp"

namespace murmuration::testing {
namespace {

/// A force on bird 0 of a frame whose birds all fly along +x at 10 m/s.
Vec3 first_birds_force(const std::string& label, const std::vector<Vec3>& positions,
                       Changes changes) {
    const Snapshot now =
        Simulation(settings_of(0, changes), frame_of(positions, {}), 1).snapshot({.inspect = 0});
    return std::ranges::find(now.insight->influences, label, &Influence::label)->vector;
}

TEST_CASE("StarDisplay: avoidance and huddling heed the nearest bird alone") {
    const std::vector<Vec3> birds{Vec3{0}, {0, 2, 0}, {0, 0, 1.3F}};
    // 0.9 m beyond touching is half the width of 0.5 × 3.6 m at which 1% is left: 100^−¼.
    CHECK(close_to(first_birds_force(
                       "separation", birds,
                       {{"separation", 0.0}, {"nearest_avoidance", 2.0}, {"avoidance_reach", 0.5}}),
                   -0.632456F * up));
    // C² = |(0, 1, 1)/2|² = ½.
    CHECK(close_to(first_birds_force("cohesion", birds, {{"cohesion", 0.0}, {"huddling", 3.0}}),
                   1.5F * up));
}

TEST_CASE("StarDisplay: the preferred height swings within its limit, and the birds follow") {
    // A slow swing, since a bird takes some 20 s to follow, and no turns, in which it sinks.
    const Settings settings = settings_of(1, {{"height_drift", 30.0},
                                              {"height_drift_time", 1000.0},
                                              {"time_step", 0.025},
                                              {"roost_horizontal", 0.0}});
    const stardisplay::Parameters p(settings.section("stardisplay"));
    Simulation simulation(settings, 1);
    float mean_square = 0;
    for (int sample = 1; sample <= 100; ++sample) {
        simulation.advance_to(200.0 * sample);
        const float preferred = stardisplay::preferred_height(p, 1, simulation.time());
        REQUIRE(std::abs(preferred) <= 30);
        REQUIRE(simulation.snapshot().position[0].z == Approx(preferred).margin(4));
        mean_square += square(preferred) / 100;
    }
    CHECK(mean_square == Approx(150).epsilon(0.1)); // three sines of 10 m
}

TEST_CASE("StarDisplay: birds differ evenly in speed, and keep their own") {
    const stardisplay::Parameters p(settings_of(1, {{"speed_spread", 0.2}}).section("stardisplay"));

    const auto steering = [&](std::uint32_t id, std::int64_t step) {
        return steer(p, {.velocity = {10, 0, 0}, .id = id}, {},
                     {RandomKey(1, step, Purpose::noise), RandomKey(1, 0, Purpose::trait)});
    };
    std::vector<float> thrust;
    for (std::uint32_t id = 0; id < 2000; ++id) {
        thrust.push_back(steering(id, 0).speed.x);
    }
    CHECK(std::ranges::min(thrust) == Approx(-0.16).epsilon(0.01)); // 0.08 kg × 2 m/s / 1 s
    CHECK(std::ranges::max(thrust) == Approx(0.16).epsilon(0.01));
    CHECK(steering(5, 10).speed == steering(5, 0).speed);
}

} // namespace
} // namespace murmuration::testing
