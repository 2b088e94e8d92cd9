#include "scene/birds/subject.hpp"

#include <algorithm>
#include <glm/vec2.hpp>
#include <limits>

namespace murmuration {
namespace {

using BirdSample = std::vector<const DrawnBird*>;

template <class Figure> float sample_quantile(const BirdSample& birds, float share, Figure figure) {
    std::vector<float> figures(birds.size());
    std::ranges::transform(birds, figures.begin(),
                           [&](const DrawnBird* bird) { return figure(bird->to.position); });
    const auto place =
        figures.begin() + static_cast<std::ptrdiff_t>(share * static_cast<float>(birds.size()));
    std::ranges::nth_element(figures, place);
    return *place;
}

const DrawnBird* nearest_of(const BirdSample& birds, const Vec3& point) {
    return *std::ranges::min_element(birds, {}, [&](const DrawnBird* bird) {
        return length_squared(bird->to.position - point);
    });
}

/// The radius round a point that holds a fifth of the birds.
float core_radius(const BirdSample& birds, const Vec3& point) {
    return std::sqrt(sample_quantile(
        birds, 0.2F, [&](const Vec3& position) { return length_squared(position - point); }));
}

/// A place in the thick of the birds.
Sphere find_core(const BirdSample& birds, const std::optional<Subject>& before) {
    constexpr std::size_t trials = 16;
    Sphere best{birds.front()->to.position, std::numeric_limits<float>::infinity()};
    for (std::size_t i = 0; i < birds.size(); i += birds.size() / trials + 1) {
        const float radius = core_radius(birds, birds[i]->to.position);
        if (radius < best.radius) {
            best = {birds[i]->to.position, radius};
        }
    }
    if (before) {
        const Vec3 kept = nearest_of(birds, before->centre)->to.position;
        const float radius = core_radius(birds, kept);
        if (radius <= 2.5F * best.radius + 5) {
            return {kept, radius};
        }
    }
    return best;
}

/// Drops the birds that are far from the core, or beyond a wide gap.
void keep_main_body(BirdSample& birds, const Sphere& core) {
    constexpr float company = 40; // m; birds so close always belong in the picture
    const auto distance = [&](const DrawnBird* bird) {
        return glm::distance(bird->to.position, core.centre);
    };
    std::ranges::sort(birds, {}, distance);
    std::size_t count = 1;
    float reached = core.radius;
    for (; count < birds.size(); ++count) {
        const float next = distance(birds[count]);
        if (next > std::min(2 * reached, 8 * core.radius) + company) {
            break;
        }
        reached = std::max(reached, next);
    }
    birds.resize(count);
}

/// Each bird of the sample stands for `stride` birds.
float typical_spacing(const BirdSample& birds, std::size_t stride) {
    constexpr std::size_t probes = 24;
    const auto count = static_cast<float>(birds.size());
    const float near_ones = std::min(6.0F, count - 1);
    float log_sum = 0;
    float probed = 0;
    for (std::size_t i = 0; i < birds.size(); i += birds.size() / probes + 1, ++probed) {
        const float area =
            pi * sample_quantile(birds, (near_ones + 0.5F) / count, [&](const Vec3& position) {
                return length_squared(position - birds[i]->to.position);
            });
        log_sum += std::log(area + 1e-6F);
    }
    return std::sqrt(std::exp(log_sum / probed) /
                     (std::max(near_ones, 1.0F) * static_cast<float>(stride)));
}

} // namespace

Subject find_subject(std::span<const DrawnBird> birds, const std::optional<Subject>& before) {
    if (birds.empty()) {
        Subject empty = before.value_or(Subject{});
        empty.velocity = Vec3{0};
        empty.middle_bird.reset();
        return empty;
    }
    constexpr std::size_t sample_size = 400;
    BirdSample sample;
    // An odd stride does not fall in step with flocks that take turns in the numbering.
    const std::size_t stride = birds.size() / sample_size | 1U;
    for (std::size_t i = 0; i < birds.size(); i += stride) {
        sample.push_back(&birds[i]);
    }
    Subject subject;
    subject.spacing = typical_spacing(sample, stride);
    keep_main_body(sample, find_core(sample, before));
    const Vec3 origin = sample.front()->to.position;
    const float weight = 1 / static_cast<float>(sample.size());
    for (const DrawnBird* bird : sample) {
        subject.centre += weight * (bird->to.position - origin);
        if (std::isfinite(bird->speed)) {
            subject.velocity += weight * bird->speed * bird->to.heading;
        }
    }
    subject.centre += origin;
    constexpr float most = 0.95F;
    constexpr float rest = 1.15F; // reaches from there to the edge of a compact flock
    subject.radius = rest * sample_quantile(sample, most, [&](const Vec3& position) {
                         return glm::length(glm::vec2(position - subject.centre));
                     });
    subject.half_height = rest * sample_quantile(sample, most, [&](const Vec3& position) {
                              return std::abs(position.z - subject.centre.z);
                          });
    subject.middle_bird = nearest_of(sample, subject.centre)->id;
    return subject;
}

} // namespace murmuration
