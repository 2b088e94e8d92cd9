#include "measure/curves.hpp"

#include "core/random.hpp"
#include "measure/statistics.hpp"
#include "measure/survey.hpp"

#include <algorithm>

namespace murmuration {
namespace {

constexpr std::size_t correlation_bins = 50;
constexpr std::size_t correlation_pairs = 131'072;
constexpr std::size_t correlation_birds = 8192;

template <class Figure> std::vector<double> values_in_scope(Survey& survey, const Figure& figure) {
    std::vector<double> values(survey.birds().size());
    std::ranges::transform(survey.birds(), values.begin(), figure);
    return values;
}

struct Fluctuation {
    Vec3 position;
    Vec3 deviation; // m/s, from the mean velocity
};

/// The birds with a known velocity; in a seeded random order where pairs are to be sampled.
std::vector<Fluctuation> fluctuations(Survey& survey) {
    std::vector<Fluctuation> birds;
    birds.reserve(survey.birds().size());
    const Vec3d mean_velocity = survey.mean_velocity();
    for (const std::uint32_t bird : survey.birds()) {
        const Vec3 deviation = survey.velocity(bird) - mean_velocity;
        if (std::isfinite(length_squared(deviation))) {
            birds.push_back({survey.snapshot().position[bird], deviation});
        }
    }
    const std::size_t kept = std::min(birds.size(), correlation_birds);
    Random random(RandomKey(0, 0, Purpose::sample), 0);
    for (std::size_t i = 0; i < kept; ++i) {
        std::swap(birds[i], birds[i + random.index(birds.size() - i)]);
    }
    birds.resize(kept);
    return birds;
}

} // namespace

double interior_bearing(Survey& survey, std::size_t bird) {
    const std::span<const Neighbour> nearest = survey.neighbourhood().nearest(bird);
    if (nearest.empty() || !survey.is_interior(bird)) {
        return unknown;
    }
    const std::vector<Vec3>& position = survey.snapshot().position;
    const Vec3 towards = unit(position[nearest.front().index] - position[bird], Vec3d{unknown});
    return std::clamp(glm::dot(towards, survey.headings()[bird]), -1.0F, 1.0F);
}

Curve nnd_histogram(Survey& survey) {
    if (!(survey.nnd() > 0)) {
        return {};
    }
    // Widths that are powers of two times 5 cm keep the bins still while the flock breathes.
    constexpr std::size_t bins = 60;
    const double width = 0.05 * std::exp2(std::ceil(std::log2(2 * survey.nnd() / bins / 0.05)));
    const Neighbourhood& near = survey.neighbourhood();
    return density_curve(
        values_in_scope(survey, [&](auto bird) { return near.nearest_distance(bird); }),
        {0, bins * width}, bins);
}

Curve bearing_histogram(Survey& survey) {
    Curve curve = density_curve(
        values_in_scope(survey, [&](auto bird) { return interior_bearing(survey, bird); }), {-1, 1},
        20);
    for (double& density : curve.y) {
        density *= 2; // so that 1 is isotropic
    }
    return curve;
}

Curve velocity_correlation(Survey& survey) {
    const std::vector<Fluctuation> birds = fluctuations(survey);
    const std::size_t count = birds.size();
    Mean variance;
    for (const Fluctuation& bird : birds) {
        variance.add(length_squared(bird.deviation));
    }
    const double rounding = 1e-6 * glm::length(survey.mean_velocity());
    if (count < 2 || !(survey.span() > 1e-9) || !(variance.value() > rounding * rounding)) {
        return {};
    }

    // Each bird is paired with the next few round a ring, which for few birds gives every pair.
    Curve curve{.x = {0}, .y = {1}, .bin_width = survey.span() / correlation_bins};
    const auto per_bin = static_cast<float>(1 / curve.bin_width);
    std::array<double, correlation_bins> sum{};
    std::array<std::uint32_t, correlation_bins> pairs{};
    for (std::size_t gap = 1; gap <= std::min(count / 2, correlation_pairs / count); ++gap) {
        const std::size_t firsts = 2 * gap == count ? gap : count;
        for (std::size_t i = 0; i < firsts; ++i) {
            const Fluctuation& other = birds[i + gap < count ? i + gap : i + gap - count];
            const float place = glm::distance(birds[i].position, other.position) * per_bin;
            const auto bin = static_cast<std::uint32_t>(std::min(place, correlation_bins - 1.0F));
            sum[bin] += glm::dot(birds[i].deviation, other.deviation);
            ++pairs[bin];
        }
    }
    for (std::size_t bin = 0; bin < correlation_bins; ++bin) {
        if (pairs[bin] > 0) {
            curve.x.push_back((bin + 0.5) * curve.bin_width);
            curve.y.push_back(sum[bin] / pairs[bin] / variance.value());
        }
    }
    return curve;
}

double first_zero(const Curve& curve) {
    for (std::size_t i = 1; i < curve.y.size(); ++i) {
        if (curve.y[i] <= 0) {
            const double share = curve.y[i - 1] / (curve.y[i - 1] - curve.y[i]);
            return curve.x[i - 1] + share * (curve.x[i] - curve.x[i - 1]);
        }
    }
    return unknown;
}

} // namespace murmuration
