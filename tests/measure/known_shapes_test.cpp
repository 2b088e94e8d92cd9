#include "measure/made_up_flocks.hpp"

#include "support/catch.hpp"

namespace murmuration {
namespace {

using testing::birds_at;
using testing::block_of;
using testing::figure;

Approx near_to(double value, double margin = 1e-4) {
    return Approx(value).margin(margin);
}

TEST_CASE("a block has its own proportions") {
    Snapshot block = birds_at(block_of(20, 8, 4));
    CHECK(figure(block, "nnd") == near_to(1));
    CHECK(figure(block, "thickness") == near_to(3));
    CHECK(figure(block, "aspect_21") == near_to(7.0 / 3));
    CHECK(figure(block, "aspect_31") == near_to(19.0 / 3));
    CHECK(figure(block, "aspect_32") == near_to(19.0 / 7));
    CHECK(figure(block, "elongation") == near_to(19.0 / 7));
    CHECK(figure(block, "span") == near_to(std::sqrt(19 * 19 + 7 * 7 + 3 * 3)));
    CHECK(figure(block, "dispersion") == near_to(std::sqrt((399 + 63 + 15) / 12.0)));
    CHECK(figure(block, "volume") == near_to(640));
    CHECK(figure(block, "density") == near_to(1));
    CHECK(figure(block, "i1_dot_g") == near_to(1));
    CHECK(figure(block, "balance_shift") == near_to(0));
    CHECK_FALSE(measure(block)["nnd_skew"]);

    block.velocity.assign(block.size(), {3, 0, 4});
    CHECK(figure(block, "v_dot_g") == near_to(0.8));
    CHECK(figure(block, "v_dot_i1") == near_to(0.8));
    CHECK(figure(block, "long_axis_angle") == near_to(53.1301));
    CHECK(figure(block, "elongation") == near_to((19 * 0.6 + 3 * 0.8) / 7));
}

TEST_CASE("a flock with its left side down banks positively, and its box follows") {
    Snapshot block = birds_at(block_of(20, 8, 4));
    const Axes tilted = body_axes({1, 0, 0}, to_radians(25));
    for (Vec3& point : block.position) {
        point = point.x * tilted.forward + point.y * tilted.left + point.z * tilted.up + 30.0F * up;
    }
    CHECK(figure(block, "flock_bank") == near_to(25));
    CHECK(figure(block, "i1_dot_g") == near_to(std::cos(to_radians(25))));
    CHECK(figure(block, "altitude") == near_to(30));
    const FlockBox box = measure(block, {.box = true}).box.value();
    CHECK(glm::distance(box.axes[0], tilted.up) < 1e-4);
    CHECK(glm::distance(box.extents, Vec3(3, 7, 19)) < 1e-4);
    CHECK(glm::distance(box.middle, 30.0F * up) < 1e-4);
}

TEST_CASE("a row of birds has known distances, skew and balance") {
    const Snapshot row = birds_at({{0, 0, 0}, {4, 0, 0}, {7.875F, 0, 0}, {8, 0, 0}});
    CHECK(figure(row, "nnd") == near_to((4 + 3.875 + 0.25) / 4));
    CHECK(figure(row, "collisions") == 0.5);
    CHECK(figure(row, "balance_shift") == near_to((19.875 / 4 - 4) / 8));
    CHECK_FALSE(measure(row)["nnd_skew"]);
    // Nine distances of 1 m and one of 5 m: the most that ten values can be skewed.
    Snapshot tail = birds_at(block_of(10, 1, 1));
    tail.position.back().x += 4;
    CHECK(figure(tail, "nnd_skew") == near_to(std::sqrt(10)));
}

TEST_CASE("bearings are taken from each bird's own heading") {
    Snapshot block = birds_at(block_of(12, 12, 12, {0.8F, 1, 1}));
    CHECK(figure(block, "fore_aft") == near_to(5));
    block.velocity.assign(block.size(), {0, 10, 0});
    CHECK(figure(block, "fore_aft") == 0);

    Snapshot sheet = birds_at(block_of(12, 12, 1, {0.8F, 1, 1}));
    sheet.dimensions = 2;
    CHECK(figure(sheet, "fore_aft") == near_to(1 / 0.409666));
}

TEST_CASE("an axis that chance alone would choose gives no figure") {
    const Measurement slab = measure(birds_at(block_of(8, 8, 3)));
    CHECK(slab["thickness"].value() == near_to(2));
    CHECK(slab["i1_dot_g"].value() == near_to(1));
    CHECK_FALSE((slab["aspect_21"] || slab["aspect_32"] || slab["long_axis_angle"]));
    const Measurement rod = measure(birds_at(block_of(8, 3, 3)));
    CHECK(rod["long_axis_angle"].value() == near_to(0));
    CHECK_FALSE((rod["thickness"] || rod["i1_dot_g"] || rod["v_dot_i1"] || rod["flock_bank"]));
}

TEST_CASE("a close pair that flies apart is not the zero of the correlation") {
    Snapshot block = birds_at(block_of(10, 6, 4));
    for (std::size_t bird = 0; bird < block.size(); ++bird) {
        block.velocity[bird] += 0.1F * block.position[bird];
    }
    const double length = figure(block, "correlation_length");
    block.position.push_back(block.position[0] + Vec3{0.05F, 0, 0});
    block.velocity.push_back(Vec3{20, 0, 0} - block.velocity[0]);
    CHECK(figure(block, "correlation_length") == Approx(length).epsilon(0.02));

    block.velocity.resize(5);
    CHECK_FALSE(measure(block)["correlation_length"]);
}

TEST_CASE("speeds and order follow the velocities") {
    Snapshot pair = birds_at({{0, 0, 0}, {0, 1, 0}});
    pair.velocity = {{6, 0, 0}, {0, 8, 0}};
    pair.bank = {to_radians(30), to_radians(-10)};
    pair.readouts = {{"neighbours", {6, 7}},   {"effective_lift", {1, 2}}, {"energy", {-1, 4}},
                     {"power_lift", {8, 8}},   {"power_drag", {2, 3}},     {"power_accel", {0, 1}},
                     {"power_turn", {0.5F, 0}}};
    pair.attacks = 3;
    pair.catches = 1;
    const std::map<std::string, double> expected{{"speed", 7},
                                                 {"speed_cv", 1.0 / 7},
                                                 {"flock_speed", 5},
                                                 {"polarisation", std::sqrt(0.5)},
                                                 {"local_polarisation", 0},
                                                 {"bank", 20},
                                                 {"bank_signed", 10},
                                                 {"neighbours", 6.5},
                                                 {"effective_lift", 1.5},
                                                 {"energy", 1.5},
                                                 {"power_lift", 8},
                                                 {"power_drag", 2.5},
                                                 {"power_accel", 0.5},
                                                 {"power_turn", 0.25},
                                                 {"power_mech", 11.25},
                                                 {"attacks", 3},
                                                 {"catches", 1}};
    for (const auto& [key, value] : expected) {
        CAPTURE(key);
        CHECK(figure(pair, key) == near_to(value));
    }
    // test_metric_answers.py demands an answer for every metric of a table; these are the others.
    const Measurement of_a_table = measure(testing::lively_flock(300, 1));
    for (const Metric& metric : metric_table()) {
        CAPTURE(metric.key);
        CHECK((of_a_table[metric.key] || expected.contains(std::string(metric.key))));
    }
}

TEST_CASE("a ring that circles mills, and has no direction of flight") {
    Snapshot ring;
    ring.mass = 0.08;
    for (int i = 0; i < 100; ++i) {
        const Vec3 outward{std::cos(to_radians(3.6 * i)), std::sin(to_radians(3.6 * i)), 0};
        ring.position.push_back(20.0F * outward);
        ring.velocity.push_back(10.0F * glm::cross(up, outward));
    }
    CHECK(figure(ring, "milling") == near_to(1));
    CHECK(figure(ring, "polarisation") == near_to(0));
    CHECK(figure(ring, "angular_momentum") == near_to(0.08 * 20 * 10));
    // C is the cosine of the angle between two birds, so it is 0 a quarter of the way round.
    CHECK(figure(ring, "correlation_length") == near_to(20 * std::sqrt(2), 0.05));
    CHECK_FALSE(measure(ring)["v_dot_g"]);
}

TEST_CASE("power is the change of kinetic energy over the step") {
    Snapshot pair = birds_at({{0, 0, 0}, {0, 1, 0}});
    pair.mass = 0.08;
    pair.time_step = 0.5;
    pair.velocity = {{12, 0, 0}, {9, 0, 0}}; // both from 10 m/s
    pair.acceleration = {{4, 0, 0}, {-2, 0, 0}};
    const double gain = 0.04 * (144 - 100) / 0.5;
    const double loss = 0.04 * (100 - 81) / 0.5;
    CHECK(figure(pair, "power") == near_to((gain - loss) / 2));
    CHECK(figure(pair, "power_total") == near_to(gain - loss));
    CHECK(figure(pair, "power_abs") == near_to((gain + loss) / 2));
    CHECK(figure(pair, "acceleration") == near_to(3));
    CHECK(figure(pair, "force") == near_to(0.24));
    CHECK(figure(pair, "lateral_acceleration") == near_to(0));

    pair.time_step = 0;
    pair.velocity.assign(2, {10, 0, 0});
    pair.acceleration.assign(2, {1, 5, 0});
    CHECK(figure(pair, "lateral_acceleration") == near_to(5));
    CHECK(figure(pair, "curvature") == near_to(1.0 / 20));
}

TEST_CASE("the sampled correlation finds the length of a wave") {
    // Along a row, cos(kx) correlates as cos(kr), whose first zero is a quarter of the wavelength.
    Snapshot row = birds_at(block_of(20000, 1, 1));
    for (std::size_t i = 0; i < row.size(); ++i) {
        const float phase = 2 * pi * row.position[i].x / 5000;
        row.velocity[i] += Vec3{0, std::cos(phase), std::sin(phase)};
    }
    CHECK(figure(row, "correlation_length") == Approx(1250).epsilon(0.02));
}

} // namespace
} // namespace murmuration
