#include "models/projection/rules.hpp"
#include "support/sections.hpp"

#include "support/catch.hpp"

namespace murmuration::testing {
namespace {

Simulation projection_flock(const Snapshot& frame, Changes changes = {}) {
    Settings settings =
        settings_of(0, {{"model", std::string("projection")}, {"homing_rate", 0.0}});
    for (const auto& [key, value] : changes) {
        settings.set(key, value);
    }
    return {settings, frame, 1};
}

BirdInsight first_birds_view(const std::vector<Vec3>& position, Changes changes = {}) {
    return projection_flock(frame_of(position, {}), changes)
        .snapshot({.inspect = 0})
        .insight.value();
}

TEST_CASE("projection: in 2D, δ is the mean direction of the edges") {
    const BirdInsight view = first_birds_view({Vec3{0}, {0, 0.4, 0}}, {{"dimensions", 2.0}});
    CHECK(close_to(view.projection, {0, std::sqrt(0.75F), 0}));
    REQUIRE(view.dark_arcs.value().size() == 1);
    CHECK(view.dark_arcs->front().from == Approx(pi / 3));
    CHECK(close_to(first_birds_view({Vec3{0}}, {{"dimensions", 2.0}}).projection, Vec3{0}));
}

TEST_CASE("projection: in 3D, δ is of unit length and weighs a body by its outline") {
    // An outline's integral of the direction is 2π sin cos of its half angle.
    const Vec3 expected = unit({0.5F * std::sqrt(0.75F), 0.2F * std::sqrt(0.96F), 0});
    CHECK(close_to(
        first_birds_view({Vec3{0}, {0.4, 0, 0}, {0, 1, 0}}, {{"view_planes", 1024.0}}).projection,
        expected, 0.02F));
}

TEST_CASE("projection: a straggler whose planes miss the flock still finds it") {
    const std::vector<Vec3> position{Vec3{0}, {100, 0, 0}, {0, 200, 0}, {-50, 0, 0}};
    CHECK(close_to(first_birds_view(position, {{"blind_cone", 20.0}}).projection, unit({2, 1, 0})));
}

TEST_CASE("projection: hidden and blind birds are no neighbours") {
    const std::vector<Vec3> position{Vec3{0},     {1, 0, 0}, {-1.5, 0, 0}, {2, 0.3, 0},
                                     {2, 0.7, 0}, {0, 0, 3}, {0, -4, 0},   {0, 5, 0}};
    using Ids = std::vector<std::uint32_t>;
    CHECK(first_birds_view(position).neighbours == Ids{1, 2, 4, 5});
    CHECK(first_birds_view(position, {{"blind_cone", 10.0}}).neighbours == Ids{1, 4, 5, 6});
    CHECK(first_birds_view(position, {{"body_aspect", 8.0}}).neighbours == Ids{1, 2, 3, 4});
}

TEST_CASE("projection: a bird moves along its old heading, then takes the weighted new one") {
    Simulation simulation = projection_flock(
        frame_of({Vec3{0}, {0, 0.4, 0}}, {{10, 0, 0}, {-10, 0, 0}}), {{"dimensions", 2.0}});
    const Vec3 noise = simulation.snapshot({.inspect = 0}).insight.value().influences[2].vector;
    CHECK(glm::length(noise) == Approx(0.17));
    simulation.advance(1);
    const Snapshot after = simulation.snapshot();
    CHECK(after.time == 0.04);
    CHECK(close_to(after.position[0], {0.4, 0, 0}));
    CHECK(close_to(after.velocity[0],
                   10.0F * unit(Vec3{-0.8, 0.03 * std::sqrt(0.75) - 0.1 * 0.6, 0} + noise)));
}

TEST_CASE("projection: homing pitches towards the roost's height, and yaws only outside it") {
    const projection::Parameters p(section_of("projection"));
    const Vec3 east{1, 0, 0};
    const double most = 0.375 * 0.04;
    CHECK(close_to(homing_rotation(p, {0, 20, 0}, east) * east, east));
    CHECK(close_to(homing_rotation(p, {0, 30, 0}, east) * east,
                   {std::cos(most), -std::sin(most), 0}));
    CHECK(
        close_to(homing_rotation(p, {0, 0, 5}, east) * east, {std::cos(most), 0, -std::sin(most)}));
    CHECK(close_to(homing_rotation(p, {0, 0, -0.24}, east) * east,
                   {std::cos(0.01), 0, std::sin(0.01)}));
}

TEST_CASE("projection: a flock that becomes 2D lies and stays in the plane") {
    Simulation simulation(settings_of(50, {{"model", std::string("projection")}}), 1);
    simulation.advance(10);
    simulation.apply(SetParameter{"dimensions", 2.0});
    simulation.advance(10);
    const Snapshot flat = simulation.snapshot();
    for (std::size_t i = 0; i < flat.size(); ++i) {
        REQUIRE(flat.position[i].z == 0);
        REQUIRE(std::hypot(flat.velocity[i].x, flat.velocity[i].y) == Approx(10));
    }
}

TEST_CASE("projection: too much weight and too many birds are refused") {
    CHECK_THROWS_WITH(settings_of(1, {{"projection.projection_weight", 0.3}}).check(),
                      ContainsSubstring("at most 1"));
    CHECK_NOTHROW(settings_of(1, {{"projection.projection_weight", 0.2}}).check());
    CHECK_THROWS_WITH(settings_of(20001, {{"model", std::string("projection")}}).check(),
                      Catch::Matchers::Matches(".*20,?000.*"));
}

} // namespace
} // namespace murmuration::testing
