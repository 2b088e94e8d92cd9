#include "murmuration/core/error.hpp"
#include "support/flocks.hpp"

#include "support/catch.hpp"

namespace murmuration::testing {
namespace {

TEST_CASE("added birds appear round the place and fly with the birds there") {
    std::vector<Vec3> position(20, Vec3{0});
    std::vector<Vec3> velocity(20, {10, 0, 0});
    std::fill_n(position.begin(), 10, Vec3{100, 0, 0});
    std::fill_n(velocity.begin(), 10, Vec3{0, -9, 0});
    Simulation simulation(Settings(), frame_of(position, velocity), 1);
    simulation.apply(AddBirds{5, {90, 0, 0}});
    const Snapshot after = simulation.snapshot();
    CHECK(simulation.settings().integer("birds") == 25);
    for (std::size_t i = 20; i < 25; ++i) {
        CHECK(after.id.at(i) == i);
        CHECK(close_to(after.position[i], {90, 0, 0}, 3));
        CHECK(close_to(after.velocity[i], {0, -9, 0}));
        CHECK(after.readouts.at("energy")[i] == 0);
    }
}

TEST_CASE("removal takes the nearest or the newest birds, and ids are never reused") {
    Simulation simulation(Settings(),
                          frame_of({{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {3, 0, 0}, {4, 0, 0}}, {}), 1);
    simulation.apply(RemoveBirds{2, {1.4F, 0, 0}});
    CHECK(simulation.snapshot().id == std::vector<std::uint32_t>{0, 3, 4});
    simulation.apply(SetParameter{"birds", std::int64_t{2}});
    simulation.apply(SetParameter{"birds", std::int64_t{3}});
    CHECK(simulation.snapshot().id == std::vector<std::uint32_t>{0, 3, 5});
    CHECK(simulation.snapshot().position[1] == Vec3{3, 0, 0});
    simulation.apply(RemoveBirds{100, Vec3{0}});
    CHECK(simulation.birds() == 0);
}

TEST_CASE("a refused command changes nothing") {
    Simulation simulation(settings_of(20), 1);
    const SimulationState before = simulation.state();
    for (const Command& command :
         std::vector<Command>{SetParameter{"hard_sphere", 2.0}, SetParameter{"nothing", 1.0},
                              AddBirds{max_birds, Vec3{0}}, AddBirds{-1, Vec3{0}},
                              AddBirds{1, Vec3{NAN}}, Attack{Vec3{INFINITY}}}) {
        CHECK_THROWS_AS(simulation.apply(command), InputError);
    }
    CHECK((simulation.state() == before));
}

TEST_CASE("a live change acts as it does on a simulation that is built anew") {
    const SetParameter change =
        GENERATE(SetParameter{"seed", std::int64_t{9}},
                 SetParameter{"search", std::string("kdtree")}, SetParameter{"cohesion", 3.0},
                 SetParameter{"wind.speed", 4.0}, SetParameter{"falcon.cruise_speed", 9.0},
                 SetParameter{"regroup.ground_avoidance", 5.0}, SetParameter{"view.zoom", 2.0});
    Simulation live(settings_of(80, {{"wind.gust_speed", 1.0}, {"falcon.count", std::int64_t{1}}}),
                    1);
    live.advance(13);
    live.apply(change);
    Simulation anew(live.state(), 1);
    live.advance(30);
    anew.advance(30);
    CAPTURE(change.key);
    CHECK((live.state() == anew.state()));
}

TEST_CASE("time is exact, and goes on across a change of the time step") {
    Simulation simulation(settings_of(1), 1);
    simulation.advance(60);
    CHECK(simulation.time() == 0.3);
    simulation.apply(SetParameter{"time_step", 0.01});
    CHECK_FALSE(simulation.advance_to(1.004, 5));
    CHECK(simulation.advance_to(1.004));
    CHECK(simulation.time() == 1);
    CHECK(simulation.step() == 130);
}

TEST_CASE("energy is the sum of m a·v over every step, also across a change of mass") {
    Simulation simulation(settings_of(30), 1);
    double energy = 0;
    for (int step = 0; step < 200; ++step) {
        if (step == 100) {
            simulation.apply(SetParameter{"mass", 0.2});
        }
        simulation.advance(1);
        const Snapshot now = simulation.snapshot();
        const Vec3 mid_step = now.velocity[4] - now.acceleration[4] * 0.0025F;
        energy += *now.mass * glm::dot(now.acceleration[4], mid_step) * 0.005;
    }
    CHECK(std::abs(energy) > 0.01);
    CHECK(simulation.snapshot().readouts.at("energy")[4] == Approx(energy).margin(1e-4));
}

TEST_CASE("the turn rate is the change of heading in the last step") {
    Simulation simulation(settings_of(40), 1);
    simulation.advance(50);
    const Vec3 before = unit(simulation.snapshot().velocity[7]);
    simulation.advance(1);
    const float turned = glm::length(unit(simulation.snapshot().velocity[7]) - before);
    CHECK(simulation.turn_rates(8).at(7) == Approx(turned / 0.005).epsilon(1e-3));
}

TEST_CASE("the starts have their shapes") {
    const Snapshot flock = flown(settings_of(2000), 0);
    const Vec3 semi_axes = 13.7540F * Vec3{1.44F, 1.44F, 0.48F}; // 0.44 × 4 m × (6000/4π)^⅓
    float outermost = 0;
    for (const Vec3& position : flock.position) {
        outermost = std::max(outermost, glm::length((position - Vec3{0, -37.5F, 0}) / semi_axes));
    }
    CHECK(outermost == Approx(1).margin(0.002));
    CHECK(close_to(mean_of(flock.velocity), {9.975F, 0, 0}, 0.05F));

    const Snapshot scattered = flown(settings_of(2000, {{"start", std::string("scattered")}}), 0);
    float mean_square = 0;
    for (std::size_t i = 0; i < scattered.size(); ++i) {
        const Vec3& at = scattered.position[i];
        REQUIRE((std::abs(at.z) <= 10 && scattered.velocity[i].z == 0));
        mean_square += (square(at.x) + square(at.y)) / 2000;
    }
    CHECK(mean_square == Approx(150 * 150 / 2.0).epsilon(0.06));
    CHECK(glm::length(mean_of(scattered.velocity)) < 1);

    const Snapshot collision = flown(settings_of(2000, {{"start", std::string("collision")}}), 0);
    for (std::size_t i = 0; i < collision.size(); ++i) {
        const float side = i % 2 == 0 ? -1 : 1;
        REQUIRE((side * collision.position[i].x >= 5 &&
                 collision.velocity[i] == Vec3{-10 * side, 0, 0}));
    }
}

} // namespace
} // namespace murmuration::testing
