#include "measure/made_up_flocks.hpp"

#include "support/catch.hpp"

#include <numbers>

namespace murmuration {
namespace {

using testing::figure;

constexpr std::uint32_t cloud_birds = 20000;

/// By its integral, since libc++ has no cyl_bessel_j.
double bessel_j0(double x) {
    constexpr int slices = 64;
    double sum = 0;
    for (int i = 0; i < slices; ++i) {
        sum += std::cos(x * std::sin(std::numbers::pi * i / slices));
    }
    return sum / slices;
}

/// Of a ball or disc of radius 1.
double unit_room(int dimensions) {
    return dimensions == 2 ? pi : 4 * pi / 3;
}

double cloud_radius(int dimensions) {
    return std::pow(cloud_birds / unit_room(dimensions), 1.0 / dimensions);
}

/// A ball or disc with one bird to the m³ or m², each heading anywhere.
Snapshot poisson_cloud(int dimensions) {
    Snapshot cloud{.dimensions = dimensions};
    const auto radius = static_cast<float>(cloud_radius(dimensions));
    for (std::uint32_t i = 0; i < cloud_birds; ++i) {
        Random random(RandomKey(1, 0, Purpose::start), i);
        const bool flat = dimensions == 2;
        cloud.position.push_back(radius * (flat ? random.in_unit_disc() : random.in_unit_ball()));
        cloud.velocity.push_back(flat ? random.level_unit_vector() : random.unit_vector());
    }
    return cloud;
}

Curves curves_of(const Snapshot& snapshot) {
    return measure(snapshot, {Scope::all, {"time"}, true, false, false, 1}).curves;
}

TEST_CASE("a random cloud has the nearest-neighbour distances of a Poisson process") {
    const int dimensions = GENERATE(2, 3);
    CAPTURE(dimensions);
    const Snapshot cloud = poisson_cloud(dimensions);
    // They follow Weibull's law, with the dimension for its shape.
    CHECK(figure(cloud, "nnd_interior") == Approx(dimensions == 2 ? 0.5 : 0.554).epsilon(0.015));
    CHECK(figure(cloud, "nnd_skew") == Approx(dimensions == 2 ? 0.631 : 0.168).margin(0.08));
    const auto expected_within = [&](double radius) {
        return unit_room(dimensions) * std::pow(radius, dimensions);
    };
    CHECK(figure(cloud, "collisions") == Approx(1 - std::exp(-expected_within(0.2))).margin(0.007));
    const Curve curve = curves_of(cloud).nnd;
    REQUIRE(curve.x.size() == 60);
    for (std::size_t bin = 0; bin < curve.x.size(); ++bin) {
        const double birds = expected_within(curve.x[bin]);
        CHECK(curve.y[bin] ==
              Approx(dimensions * birds / curve.x[bin] * std::exp(-birds)).margin(0.2));
    }
}

TEST_CASE("the local density of a random cloud is its density") {
    const int dimensions = GENERATE(2, 3);
    const Snapshot cloud = poisson_cloud(dimensions);
    const BirdValues birds = measure(cloud, {Scope::all, {"time"}, false, false, true, 1}).birds;
    double sum = 0;
    double count = 0;
    for (std::size_t bird = 0; bird < cloud.size(); ++bird) {
        if (glm::length(cloud.position[bird]) < cloud_radius(dimensions) - 3) {
            sum += birds.density[bird];
            ++count;
        }
    }
    CHECK(sum / count == Approx(1).margin(0.025));
}

TEST_CASE("the volume of a random cloud leaves out the cells that chance leaves empty") {
    const Snapshot cloud = poisson_cloud(3);
    const double occupied = 1 - std::exp(-std::pow(2 * figure(cloud, "nnd"), 3));
    // The cells that the surface cuts add a little.
    CHECK(figure(cloud, "volume") / (occupied * cloud_birds) == Approx(1.02).margin(0.02));
}

void check_isotropic(const Snapshot& cloud) {
    CHECK(figure(cloud, "fore_aft") == Approx(1).margin(0.05));
    const Curve bearing = curves_of(cloud).bearing;
    REQUIRE(bearing.y.size() == 20);
    for (const double density : bearing.y) {
        CHECK(density == Approx(1).margin(0.17));
    }
}

TEST_CASE("the bearings of a random cloud are isotropic") {
    check_isotropic(poisson_cloud(GENERATE(2, 3)));
}

TEST_CASE("birds in a plane are seen to be so, whatever the snapshot says") {
    Snapshot sheet = poisson_cloud(2);
    sheet.dimensions = 3;
    const Axes plane = GENERATE(body_axes({1, 0, 0}, 0), body_axes({1, 2, 1}, 0.5F));
    for (std::size_t bird = 0; bird < sheet.size(); ++bird) {
        Vec3& point = sheet.position[bird];
        Vec3& velocity = sheet.velocity[bird];
        point = point.x * plane.forward + point.y * plane.left + 30.0F * plane.up;
        velocity = velocity.x * plane.forward + velocity.y * plane.left + plane.up;
    }
    check_isotropic(sheet);
    const Measurement measured = measure(sheet, {.threads = 1});
    for (const char* key : {"volume", "density", "opacity_inside", "opacity_outside"}) {
        CAPTURE(key);
        CHECK_FALSE(measured[key]);
    }
}

TEST_CASE("a plane wave of velocity has the correlation of its wavelength") {
    // cos(k·r) averages to J0(kr) over a circle and to sin(kr)/kr over a sphere. Each kR is one at
    // which the wave has no mean over the cloud.
    const auto [dimensions, k_radius] =
        GENERATE(table<int, double>({{2, 3.8317}, {2, 10.1735}, {3, 4.4934}, {3, 14.0662}}));
    CAPTURE(dimensions, k_radius);
    Snapshot cloud = poisson_cloud(dimensions);
    const double k = k_radius / cloud_radius(dimensions);
    for (std::size_t bird = 0; bird < cloud.size(); ++bird) {
        const double phase = k * cloud.position[bird].x;
        cloud.velocity[bird] = Vec3(10 + std::cos(phase), std::sin(phase), 0);
    }
    CHECK(figure(cloud, "correlation_length") ==
          Approx((dimensions == 2 ? 2.4048 : pi) / k).epsilon(0.04));
    const Curve curve = curves_of(cloud).correlation;
    REQUIRE(curve.x.size() > 40);
    for (std::size_t bin = 1; curve.x[bin] < 1.5 * cloud_radius(dimensions); ++bin) {
        const double kr = k * curve.x[bin];
        CHECK(curve.y[bin] ==
              Approx(dimensions == 2 ? bessel_j0(kr) : std::sin(kr) / kr).margin(0.08));
    }
}

} // namespace
} // namespace murmuration
