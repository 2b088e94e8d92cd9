#include "search/plane_view.hpp"

#include "core/parallel.hpp"
#include "search/plane_view_kernel.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <hwy/contrib/sort/vqsort.h>
#include <limits>

namespace murmuration {
namespace {

float angle_of_bearing(float key) {
    const float x = 1 - std::abs(key);
    return std::atan2(std::copysign(1 - std::abs(x), key), x);
}

/// Rises with the number.
std::uint32_t ordered_bits(float number) {
    const auto bits = std::bit_cast<std::uint32_t>(number);
    return bits >> 31U != 0 ? ~bits : bits | 1U << 31U;
}

void put_in_columns(std::array<Column<float>, 3>& columns, std::size_t place, const Vec3& vector) {
    Vectors{columns[0].data(), columns[1].data(), columns[2].data()}.set(place, vector);
}

} // namespace

BodyShape::BodyShape(float diameter, float aspect, int dimensions)
    : aspect_(aspect), flat_(dimensions == 2),
      end_on_radius_squared_(square(diameter / 2) / (flat_ ? aspect : std::cbrt(square(aspect)))) {}

float BodyShape::radius_squared(float cosine) const {
    const float stretch = square(aspect_) + (1 - square(aspect_)) * std::min(square(cosine), 1.0F);
    return end_on_radius_squared_ * (flat_ ? stretch : std::sqrt(stretch));
}

float BodyShape::largest_radius() const {
    return std::sqrt(std::max(radius_squared(0), end_on_radius_squared_));
}

double Sky::dark_share() const {
    if (shadows == 0) {
        return 0;
    }
    double light = 0;
    for (std::size_t k = 0; k < gaps; ++k) {
        const bool across_rear = gap_to[k] <= gap_from[k];
        light += angle_of_bearing(gap_to[k]) - angle_of_bearing(gap_from[k]);
        light += across_rear ? 2 * pi : 0;
    }
    return std::clamp(1 - light / (2 * pi), 0.0, 1.0);
}

std::vector<Arc> Sky::dark_arcs() const {
    std::vector<Arc> arcs;
    if (shadows > 0 && gaps == 0) {
        arcs.push_back({-pi, pi});
    }
    for (std::size_t k = 0; k < gaps; ++k) {
        const float from = angle_of_bearing(gap_to[k]);
        const float to = angle_of_bearing(gap_from[(k + 1) % gaps]);
        if (from <= to) {
            arcs.push_back({from, to});
        } else {
            arcs.insert(arcs.end(), {{from, pi}, {-pi, to}});
        }
    }
    std::erase_if(arcs, [](const Arc& arc) { return arc.from >= arc.to; });
    std::ranges::sort(arcs, {}, &Arc::from);
    return arcs;
}

PlaneView::PlaneView() : sorter_(std::make_unique<hwy::Sorter>()) {}
PlaneView::~PlaneView() = default;

Vec3 PlaneView::in_plane(const Vec3& vector) const {
    return {glm::dot(vector, plane_.forward), glm::dot(vector, plane_.left),
            bodies_.shape.is_flat() ? 0 : glm::dot(vector, plane_.up)};
}

void PlaneView::lay(std::span<const Vec3> position, std::span<const Vec3> heading,
                    const BodyShape& shape, const Axes& plane) {
    const std::size_t count = position.size();
    plane_ = plane;
    bodies_.shape = shape;
    bodies_.count = count;
    // Turning coordinates about a far origin would cost their precision.
    glm::dvec3 sum{0};
    for (const Vec3& at : position) {
        sum += at;
    }
    origin_ = sum / std::max(1.0, static_cast<double>(count));

    height_and_index_.resize(count);
    for (std::size_t i = 0; i < count; ++i) {
        const float height = in_plane(position[i] - origin_).z;
        height_and_index_[i] = std::uint64_t{ordered_bits(height)} << 32U | i;
    }
    if (count > 1 && !shape.is_flat()) {
        (*sorter_)(height_and_index_.data(), count, hwy::SortAscending{});
    }
    for (std::size_t axis = 0; axis < 3; ++axis) {
        bodies_.position[axis].assign(count + cell_size, std::numeric_limits<float>::infinity());
        bodies_.heading[axis].assign(shape.is_round() ? 0 : count + cell_size, 0);
    }
    for (std::size_t place = 0; place < count; ++place) {
        const auto i = static_cast<std::uint32_t>(height_and_index_[place]);
        put_in_columns(bodies_.position, place, in_plane(position[i] - origin_));
        if (!shape.is_round()) {
            put_in_columns(bodies_.heading, place, in_plane(heading[i]));
        }
    }
}

void PlaneView::look_from(std::span<const Vec3> eyes, int threads,
                          FunctionRef<void(std::size_t, const Sky&)> visit) {
    constexpr std::size_t batch = 32;
    const std::size_t team = eyes.size() > 4 * batch ? std::max(threads, 1) : 1;
    lists_.resize(std::max(lists_.size(), team));
    for (auto& [starts, ends, gap_from, gap_to] : lists_) {
        for (Column<float>* list : {&starts, &ends, &gap_from, &gap_to}) {
            list->resize(bodies_.count + 2 * cell_size);
        }
    }
    std::atomic<std::size_t> next = 0;
    parallel_runs(team, 1, threads, [&](std::size_t member, std::size_t /*end*/) {
        for (std::size_t first = next.fetch_add(batch); first < eyes.size();
             first = next.fetch_add(batch)) {
            for (std::size_t i = first; i < std::min(first + batch, eyes.size()); ++i) {
                visit(i, sky_from(bodies_, plane_, in_plane(eyes[i] - origin_), lists_[member]));
            }
        }
    });
}

Axes plane_across(const Vec3& normal) {
    const Axes axes = body_axes(normal, 0);
    return {axes.left, axes.up, axes.forward};
}

PlaneFan::PlaneFan(std::size_t count, Random& random) : count_(count) {
    const Vec3 direction = random.unit_vector();
    frame_ = body_axes(direction, random.uniform(-pi, pi));
}

Axes PlaneFan::operator[](std::size_t k) const {
    constexpr double golden_angle = 2.399963;
    const float t = (static_cast<float>(k) + 0.5F) / static_cast<float>(count_);
    const float s = std::sqrt(1 - t * t);
    const auto f = static_cast<float>(golden_angle * static_cast<double>(k));
    return plane_across(s * std::cos(f) * frame_.forward + s * std::sin(f) * frame_.left +
                        t * frame_.up);
}

} // namespace murmuration
