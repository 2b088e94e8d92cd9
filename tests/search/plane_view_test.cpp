#include "search/plane_view.hpp"
#include "search/simd_targets.hpp"
#include "support/flocks.hpp"

#include "support/catch.hpp"

namespace murmuration::testing {
namespace {

struct SeenSky {
    std::vector<Arc> arcs;
    double dark_share = 0;
    Edges edges;
};

SeenSky sky_at(const Vec3& eye, const std::vector<Vec3>& bodies, const BodyShape& shape,
               const Axes& plane = level_plane, const std::vector<Vec3>& headings = {},
               float min_cosine = -1) {
    PlaneView view;
    view.lay(bodies, headings, shape, plane);
    SeenSky seen;
    view.look_from({&eye, 1}, 1, [&](std::size_t /*eye*/, const Sky& sky) {
        seen = {sky.dark_arcs(), sky.dark_share(), sky.edges(plane.forward, min_cosine)};
    });
    return seen;
}

std::vector<Arc> plain_shadows(const Vec3& eye, const std::vector<Vec3>& bodies,
                               const BodyShape& shape, const Axes& plane,
                               const std::vector<Vec3>& headings) {
    std::vector<Arc> shadows;
    for (std::size_t j = 0; j < bodies.size(); ++j) {
        const Vec3 offset = bodies[j] - eye;
        const float a2 = shape.radius_squared(glm::dot(unit(offset), headings[j]));
        const float x = glm::dot(offset, plane.forward);
        const float y = glm::dot(offset, plane.left);
        const float c2 = a2 - square(glm::dot(offset, plane.up));
        if (c2 > 0 && length_squared(offset) > a2) {
            const float half = std::asin(std::sqrt(c2) / std::hypot(x, y));
            for (const float middle : {-2 * pi, 0.0F, 2 * pi}) {
                shadows.push_back({std::max(std::atan2(y, x) + middle - half, -pi),
                                   std::min(std::atan2(y, x) + middle + half, pi)});
            }
        }
    }
    std::erase_if(shadows, [](const Arc& arc) { return arc.from >= arc.to; });
    return shadows;
}

/// Whether one shadow ends where another starts, at about this bearing. Rounding then decides
/// whether there is a gap.
bool two_touch_at(float bearing, const std::vector<Arc>& shadows) {
    return std::ranges::any_of(shadows, [&](const Arc& first) {
        return std::abs(first.to - bearing) < 1e-3F &&
               std::ranges::any_of(shadows, [&](const Arc& second) {
                   return std::abs(second.from - first.to) < 1e-5F;
               });
    });
}

/// The plain way: true angles, sorted and merged.
SeenSky plain_sky_at(const Vec3& eye, const std::vector<Vec3>& bodies, const BodyShape& shape,
                     const Axes& plane, const std::vector<Vec3>& headings) {
    std::vector<Arc> shadows = plain_shadows(eye, bodies, shape, plane, headings);
    std::ranges::sort(shadows, {}, &Arc::from);
    SeenSky seen;
    for (const Arc& shadow : shadows) {
        if (seen.arcs.empty() || shadow.from > seen.arcs.back().to) {
            seen.arcs.push_back(shadow);
        }
        seen.arcs.back().to = std::max(seen.arcs.back().to, shadow.to);
    }
    for (const Arc& arc : seen.arcs) {
        seen.dark_share += (arc.to - arc.from) / (2 * pi);
        for (const float angle : {arc.from, arc.to}) {
            if (std::abs(angle) < pi) {
                seen.edges.sum += std::cos(angle) * plane.forward + std::sin(angle) * plane.left;
                ++seen.edges.count;
            }
        }
    }
    return seen;
}

const BodyShape unit_ball(2, 1, 3);

TEST_CASE("plane view: a body darkens asin(c/q) either side of its bearing") {
    // At height 0.6 the plane cuts a disc of radius 0.8, seen from 1.6 away: 30° either side.
    const SeenSky seen = sky_at(Vec3{0}, {{0, 1.6, 0.6}, {5, 0, 1.01}}, unit_ball);
    REQUIRE(seen.arcs.size() == 1);
    CHECK(seen.arcs[0].from == Approx(pi / 3));
    CHECK(seen.arcs[0].to == Approx(2 * pi / 3));
    CHECK(seen.dark_share == Approx(1 / 6.0));
    CHECK(seen.edges.count == 2);
    CHECK(close_to(seen.edges.sum, {0, std::sqrt(3.0F), 0}));
}

TEST_CASE("plane view: across the rear, blind edges, all light and all dark") {
    const SeenSky astern = sky_at(Vec3{0}, {{-2, 0, 0}}, unit_ball);
    CHECK(astern.arcs.size() == 2);
    CHECK(astern.dark_share == Approx(1 / 6.0));
    CHECK(close_to(astern.edges.sum, {-std::sqrt(3.0F), 0, 0}));

    const SeenSky half_blind = sky_at(Vec3{0}, {{0, 2, 0}}, unit_ball, level_plane, {}, 0);
    CHECK(half_blind.edges.count == 1);
    CHECK(close_to(half_blind.edges.sum, {0.5, std::sqrt(0.75F), 0}));

    const SeenSky inside_a_body = sky_at(Vec3{0}, {{0.9, 0, 0}}, unit_ball);
    CHECK(inside_a_body.dark_share == 0);
    CHECK(inside_a_body.arcs.empty());

    const SeenSky ringed =
        sky_at(Vec3{0}, {{1.2, 0, 0}, {0, 1.2, 0}, {-1.2, 0, 0}, {0, -1.2, 0}}, unit_ball);
    CHECK(ringed.dark_share == 1);
    CHECK(ringed.edges.count == 0);
    CHECK(ringed.arcs.size() == 1);
}

TEST_CASE("plane view: an elongated body is large from the side and small end on") {
    CHECK(BodyShape(2, 8, 3).radius_squared(0) == Approx(2));
    CHECK(BodyShape(2, 8, 3).radius_squared(1) == Approx(0.25));
    CHECK(BodyShape(2, 4, 2).radius_squared(0) == Approx(4));
    CHECK(BodyShape(2, 4, 2).radius_squared(0.5) == Approx((16 * 0.75 + 0.25) / 4));
}

TEST_CASE("plane view: the kernel equals sorting true angles, on every instruction set") {
    const int dimensions = GENERATE(2, 3);
    const BodyShape shape(0.4F, GENERATE(1.0F, 5.0F), dimensions);
    const ForcedSimdTarget target(GENERATE(from_range(simd_targets())));
    Random random(RandomKey(1, 0, Purpose::sample), 0);
    int tangent_cases = 0; // where rounding decides whether two shadows touch
    for (std::size_t count = 1; count < 1500; count += 1 + count / 4) {
        std::vector<Vec3> bodies;
        std::vector<Vec3> headings;
        const auto size = static_cast<float>(count);
        while (bodies.size() < count) {
            bodies.push_back(dimensions == 2 ? 0.2F * size * random.in_unit_disc()
                                             : 0.2F * std::sqrt(size) * random.in_unit_ball());
            headings.push_back(dimensions == 2 ? random.level_unit_vector() : random.unit_vector());
        }
        const Axes plane = dimensions == 2 ? level_plane : plane_across(random.unit_vector());
        const SeenSky fast = sky_at(bodies[0], bodies, shape, plane, headings);
        const SeenSky plain = plain_sky_at(bodies[0], bodies, shape, plane, headings);
        CAPTURE(dimensions, count);
        CHECK(fast.dark_share == Approx(plain.dark_share).margin(1e-4));
        if (fast.edges.count == plain.edges.count) {
            CHECK(close_to(fast.edges.sum, plain.edges.sum, 2e-3F));
        } else {
            ++tangent_cases;
        }
    }
    CHECK(tangent_cases <= 1);
}

TEST_CASE("plane view: all bodies' edges at once equal those of one eye at a time") {
    const int dimensions = GENERATE(2, 3);
    const BodyShape shape(0.4F, GENERATE(1.0F, 5.0F), dimensions);
    const float min_cosine = GENERATE(-2.0F, -0.3F);
    const ForcedSimdTarget target(GENERATE(from_range(simd_targets())));
    Random random(RandomKey(2, 0, Purpose::sample), 0);
    float worst = 0;
    // In 2D the last two counts just fill the lanes' lists, and overflow them.
    for (const std::size_t count : {1, 2, 3, 8, 17, 40, 75, 150, 300, 1024, 1025}) {
        std::vector<Vec3> bodies;
        std::vector<Vec3> headings;
        const auto size = static_cast<float>(count);
        while (bodies.size() < count) {
            bodies.push_back(dimensions == 2 ? 0.1F * size * random.in_unit_disc()
                                             : 0.15F * std::sqrt(size) * random.in_unit_ball());
            headings.push_back(dimensions == 2 ? random.level_unit_vector() : random.unit_vector());
        }
        bodies.back() = bodies.front();
        const Axes plane = dimensions == 2 ? level_plane : plane_across(random.unit_vector());
        PlaneView view;
        view.lay(bodies, headings, shape, plane);
        std::vector<Edges> together(count);
        view.add_edges(headings, min_cosine, 1, together);
        view.look_from(bodies, 1, [&](std::size_t i, const Sky& sky) {
            const Edges alone = sky.edges(headings[i], min_cosine);
            const Vec3 difference = alone.sum - together[i].sum;
            if (alone.count == together[i].count) {
                worst = std::max(worst, glm::length(difference));
                return;
            }
            const float extra_edges =
                static_cast<float>(alone.count) - static_cast<float>(together[i].count);
            const Vec3 gap = difference / extra_edges;
            CHECK(std::abs(extra_edges) == 2);
            CHECK(two_touch_at(std::atan2(glm::dot(gap, plane.left), glm::dot(gap, plane.forward)),
                               plain_shadows(bodies[i], bodies, shape, plane, headings)));
        });
    }
    CHECK(worst < 1e-3F);
}

TEST_CASE("plane view: an edge dead astern or dead ahead counts once, for all bodies at once") {
    const ForcedSimdTarget target(GENERATE(from_range(simd_targets())));
    const float x = GENERATE(-2.0F, 2.0F);
    const float y = GENERATE(-1.0F, 1.0F);
    // One tangent to a unit ball at (2, 1) is the x axis, and the other goes along (3, 4).
    const std::vector<Vec3> bodies{Vec3{0}, {x, y, 0}};
    const std::vector<Vec3> headings(2, Vec3{1, 0, 0});
    PlaneView view;
    view.lay(bodies, headings, unit_ball, level_plane);
    std::vector<Edges> edges(2);
    view.add_edges(headings, -2, 1, edges);
    CHECK(edges[0].count == 2);
    CHECK(close_to(edges[0].sum, {0.8F * x, 0.8F * y, 0}));
}

TEST_CASE("plane view: a fan's planes are orthonormal and favour no direction") {
    Vec3 mean_square{0};
    for (std::uint32_t draw = 0; draw < 500; ++draw) {
        Random random(RandomKey(1, 0, Purpose::shared), draw);
        const Axes plane = PlaneFan(8, random)[draw % 2];
        REQUIRE(close_to(glm::cross(plane.forward, plane.left), plane.up));
        mean_square += plane.up * plane.up / 500.0F;
    }
    CHECK(close_to(mean_square, Vec3{1 / 3.0F}, 0.05F));
}

} // namespace
} // namespace murmuration::testing
