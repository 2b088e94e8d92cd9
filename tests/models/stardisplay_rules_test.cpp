#include "models/stardisplay/rules.hpp"
#include "support/flocks.hpp"

#include "support/catch.hpp"

namespace murmuration::stardisplay {
namespace {

using testing::close_to;

constexpr Vec3 east{1, 0, 0};
constexpr Vec3 north{0, 1, 0};

Parameters parameters_with(testing::Changes changes = {}) {
    return Parameters(testing::settings_of(1, changes).section("stardisplay"));
}

struct Other {
    Vec3 offset;
    Vec3 heading = east;
};

/// By default for a bird at the origin that flies east at 10 m/s with a range of 3 m.
Steering steering_among(const std::vector<Other>& birds, testing::Changes changes = {},
                        const Bird& bird = {.velocity = 10.0F * east, .range = 3}) {
    const Parameters p = parameters_with(changes);
    Neighbourhood others;
    for (const Other& other : birds) {
        others.add(p, bird.range, bird.axes().forward, other.offset, other.heading);
    }
    return steer(p, bird, others,
                 {RandomKey(1, 0, Purpose::noise), RandomKey(1, 0, Purpose::trait)});
}

TEST_CASE("StarDisplay: separation is a Gaussian beyond touching, averaged over the near birds") {
    CHECK(parameters_with().separation_width == Approx(1.677566)); // 3.6/√(ln 100)
    CHECK(close_to(steering_among({{0.3F * north}}).separation, -north));
    // g(2 m) = 100^−(1.6/3.6)² = 0.402660; the bird at 5 m is wide but not near.
    CHECK(close_to(steering_among({{2.0F * north}, {-2.0F * east}, {5.0F * up}}).separation,
                   0.201330F * (east - north)));
    CHECK(close_to(steering_among({{2.0F * north}}, {{"separation_radius", 2.0}}).separation,
                   -0.01F * north));
    CHECK(close_to(
        steering_among({{2.0F * north}, {-2.0F * east}}, {{"separation_blind", true}}).separation,
        -0.402660F * north));
}

TEST_CASE("StarDisplay: alignment has full strength and includes birds behind") {
    CHECK(close_to(steering_among({{-east, north}, {north, east}}).alignment,
                   0.353553F * (north - east)));
    CHECK(steering_among({{north, east}}).alignment == Vec3{0});
    CHECK(steering_among({{4.0F * north, north}}).alignment == Vec3{0});
}

TEST_CASE("StarDisplay: cohesion is centrality times the mean direction to the seen birds") {
    // Wide: north, behind, up (far) and south (touching): C = |(−1, 0, 1)|/4. Seen: north, south.
    const std::vector<Other> birds{{2.0F * north}, {-2.0F * east}, {5.0F * up}, {-0.3F * north}};
    CHECK(close_to(steering_among(birds).cohesion, 0.353553F / 2 * north));
    CHECK(close_to(steering_among(birds, {{"fixed_centrality", 0.35}}).cohesion, 0.175F * north));
    CHECK(close_to(steering_among(birds, {{"blind_angle", 0.0}}).cohesion,
                   0.353553F / 3 * (north - east)));
}

TEST_CASE("StarDisplay: speed control, roost and noise") {
    const Steering slow =
        steering_among({}, {}, {.position = 10.0F * up, .velocity = 7.0F * north});
    CHECK(close_to(slow.speed, 0.24F * north));
    CHECK(close_to(slow.roost_vertical, -0.1F * up));
    CHECK(slow.roost_horizontal == Vec3{0});
    CHECK(glm::length(slow.noise) == Approx(0.01));
    CHECK(steering_among({}, {{"speed_relaxation", HUGE_VAL}}, {.velocity = east}).speed ==
          Vec3{0});

    // 20 m outside: 0.2 N × (1 + ex·o)/2 along the wing that points inwards.
    const auto roost = [](const Vec3& velocity) {
        return steering_among({}, {}, {.position = 170.0F * east, .velocity = velocity})
            .roost_horizontal;
    };
    CHECK(close_to(roost(north), -0.1F * east));
    CHECK(close_to(roost(-north), -0.1F * east));
    CHECK(close_to(roost(east), 0.2F * north));
    CHECK(close_to(roost(-east), Vec3{0}));
}

TEST_CASE("StarDisplay: the range follows the number of neighbours, within its limits") {
    const Parameters p = parameters_with();
    CHECK(adapted_range(p, 2, 0) == Approx(2.49));
    CHECK(adapted_range(p, 2, 13) == Approx(1.49));
    CHECK(adapted_range(p, 2, 100) == 0.2F);
    CHECK(adapted_range(parameters_with({{"range_adaptation", 50.0}}), 2, 0) == 100);
}

TEST_CASE("StarDisplay: a step of flight") {
    const Parameters p = parameters_with();
    // At 12 m/s lift is 1.44 g = 14.1264 m/s², banked by 30°; drag exceeds thrust by 0.44 g/3.3.
    Bird bird{.velocity = 12.0F * east, .bank = pi / 6};
    const Vec3 acceleration = fly(p, bird, 0.4F * north);
    CHECK(close_to(acceleration, {-1.308F, 5 + 7.0632F, 2.423821F}));
    CHECK(close_to(bird.velocity, {11.99346F, 0.060316F, 0.012119F}));
    CHECK(close_to(bird.position, bird.velocity * 0.005F, 1e-8F));
    CHECK(bird.bank == Approx(pi / 6 + std::atan(0.01732051) - std::atan(0.0025)));
    fly(p, bird, 1000.0F * north);
    CHECK(to_degrees(bird.bank) == Approx(70));
}

TEST_CASE("StarDisplay: a bird that drifts with the wind flies as in still air") {
    Bird bird{.velocity = {10, 4, 0}, .wind = 4.0F * north};
    CHECK(close_to(fly(parameters_with(), bird, Vec3{0}), Vec3{0}));
}

} // namespace
} // namespace murmuration::stardisplay
