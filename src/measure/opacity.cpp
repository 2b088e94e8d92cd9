#include "measure/opacity.hpp"

#include "search/plane_view.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace murmuration {
namespace {

constexpr std::size_t opacity_views = 256;
constexpr std::size_t opacity_planes = 8;
constexpr int opacity_points = 1000;

BodyShape shape_of(const Silhouettes& birds) {
    const bool oriented = birds.velocity.size() == birds.position.size();
    return {birds.body_size, oriented ? birds.body_aspect : 1, birds.dimensions};
}

/// Empty for round bodies. An unknown velocity gives the zero vector.
std::vector<Vec3> body_headings(const Silhouettes& birds, const BodyShape& shape) {
    std::vector<Vec3> headings(shape.is_round() ? 0 : birds.velocity.size());
    for (std::size_t i = 0; i < headings.size(); ++i) {
        headings[i] = unit(birds.velocity[i]);
    }
    return headings;
}

/// A body, or a point, in a picture of the flock.
struct Blot {
    double x = 0;
    double y = 0;
    double radius_squared = 0;
};

/// Twice the triangle's area; positive if it runs anticlockwise.
double doubled_area(const Blot& a, const Blot& b, const Blot& c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// By rising x. A 2D flock is seen edge on, and lies on the line y = 0.
std::vector<Blot> picture_of(const Silhouettes& birds, const BodyShape& shape, const Vec3& sight) {
    const Axes screen = body_axes(sight, 0);
    const std::vector<Vec3> headings = body_headings(birds, shape);
    std::vector<Blot> blots(birds.position.size());
    for (std::size_t i = 0; i < blots.size(); ++i) {
        const glm::dvec3 at = birds.position[i];
        blots[i] = {glm::dot(at, glm::dvec3(screen.left)),
                    shape.is_flat() ? 0 : glm::dot(at, glm::dvec3(screen.up)),
                    shape.radius_squared(headings.empty() ? 0 : glm::dot(headings[i], sight))};
    }
    std::ranges::sort(blots, [](const Blot& a, const Blot& b) {
        return std::tie(a.x, a.y) < std::tie(b.x, b.y);
    });
    return blots;
}

/// The convex hull of the centres, anticlockwise, by the monotone chain.
std::vector<Blot> outline_of(const std::vector<Blot>& sorted) {
    std::vector<Blot> hull;
    const auto add_chain = [&](auto begin, auto end) {
        const std::size_t kept = hull.size();
        for (auto blot = begin; blot != end; ++blot) {
            while (hull.size() >= kept + 2 &&
                   doubled_area(hull[hull.size() - 2], hull.back(), *blot) <= 0) {
                hull.pop_back();
            }
            hull.push_back(*blot);
        }
        hull.pop_back();
    };
    add_chain(sorted.begin(), sorted.end());
    add_chain(sorted.rbegin(), sorted.rend());
    return hull;
}

/// Uniform within the outline; none where that is empty.
std::vector<Blot> points_within_outline(const std::vector<Blot>& sorted, bool flat,
                                        Random& random) {
    const double width = sorted.back().x - sorted.front().x;
    std::vector<Blot> points;
    if (flat) {
        for (int i = 0; i < opacity_points && width > 0; ++i) {
            points.push_back({sorted.front().x + random.uniform() * width});
        }
        return points;
    }
    const std::vector<Blot> hull = outline_of(sorted);
    std::vector<double> area_so_far{0}; // of the fan of triangles (0, k, k + 1)
    for (std::size_t k = 1; k + 1 < hull.size(); ++k) {
        area_so_far.push_back(area_so_far.back() + doubled_area(hull[0], hull[k], hull[k + 1]));
    }
    const bool has_area = area_so_far.back() > 1e-6 * width * width; // more than rounding gives
    for (int i = 0; i < opacity_points && has_area; ++i) {
        const double area = random.uniform() * area_so_far.back();
        const auto k = static_cast<std::size_t>(
            std::upper_bound(area_so_far.begin() + 1, area_so_far.end() - 1, area) -
            area_so_far.begin());
        const double out = std::sqrt(random.uniform());
        const double across = random.uniform();
        points.push_back({std::lerp(hull[0].x, std::lerp(hull[k].x, hull[k + 1].x, across), out),
                          std::lerp(hull[0].y, std::lerp(hull[k].y, hull[k + 1].y, across), out)});
    }
    return points;
}

bool is_blotted(const Blot& point, const std::vector<Blot>& sorted, double reach) {
    for (auto blot = std::ranges::lower_bound(sorted, point.x - reach, {}, &Blot::x);
         blot != sorted.end() && blot->x <= point.x + reach; ++blot) {
        const double dx = blot->x - point.x;
        const double dy = blot->y - point.y;
        if (dx * dx + dy * dy < blot->radius_squared) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<double> opacity_inside(const Silhouettes& birds, std::uint64_t seed, int threads) {
    const std::size_t count = birds.position.size();
    if (count < 2) {
        return std::nullopt;
    }
    const BodyShape shape = shape_of(birds);
    const std::vector<Vec3> headings = body_headings(birds, shape);
    Random random({seed, 0, Purpose::sample}, 0);
    const std::size_t planes = shape.is_flat() ? 1 : opacity_planes;
    const PlaneFan fan(planes, random);

    PlaneView view;
    std::vector<Vec3> eyes(std::min(count, opacity_views / planes));
    std::vector<double> shares(planes * eyes.size());
    for (std::size_t k = 0; k < planes; ++k) {
        for (std::size_t i = 0; i < eyes.size(); ++i) {
            eyes[i] = birds.position[eyes.size() == count ? i : random.index(count)];
        }
        view.lay(birds.position, headings, shape, shape.is_flat() ? level_plane : fan[k]);
        view.look_from(eyes, threads, [&](std::size_t i, const Sky& sky) {
            shares[k * eyes.size() + i] = sky.dark_share();
        });
    }
    return std::accumulate(shares.begin(), shares.end(), 0.0) / static_cast<double>(shares.size());
}

std::optional<double> opacity_outside(const Silhouettes& birds, std::uint64_t seed) {
    if (birds.position.size() < 2) {
        return std::nullopt;
    }
    const BodyShape shape = shape_of(birds);
    Random random({seed, 0, Purpose::sample}, 1);
    const std::vector<Blot> blots = picture_of(
        birds, shape, shape.is_flat() ? random.level_unit_vector() : random.unit_vector());
    const std::vector<Blot> points = points_within_outline(blots, shape.is_flat(), random);
    if (points.empty()) {
        return std::nullopt;
    }
    const auto dark = std::ranges::count_if(points, [&](const Blot& point) {
        return is_blotted(point, blots, shape.largest_radius());
    });
    return static_cast<double>(dark) / opacity_points;
}

} // namespace murmuration
