#include "measure/curves.hpp"

#include "core/random.hpp"
#include "measure/statistics.hpp"
#include "measure/survey.hpp"

#include <algorithm>
#include <numbers>

namespace murmuration {
namespace {

constexpr std::size_t correlation_bins = 50;
constexpr std::size_t correlation_pairs = 131'072;
constexpr std::size_t correlation_birds = 8192;
constexpr std::size_t fewest_correlation_birds = 6;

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

struct PairBin {
    double pairs = 0;
    double distances = 0; // m, summed
    double products = 0;  // m²/s², summed

    void operator+=(const PairBin& more) {
        pairs += more.pairs;
        distances += more.distances;
        products += more.products;
    }
};

using PairBins = std::array<PairBin, correlation_bins>;

/// Each bird is paired with the next few round a ring, which for few birds gives every pair.
PairBins binned_pairs(const std::vector<Fluctuation>& birds, double bin_width) {
    const std::size_t count = birds.size();
    const auto per_bin = static_cast<float>(1 / bin_width);
    PairBins bins{};
    for (std::size_t gap = 1; gap <= std::min(count / 2, correlation_pairs / count); ++gap) {
        const std::size_t firsts = 2 * gap == count ? gap : count;
        for (std::size_t i = 0; i < firsts; ++i) {
            const Fluctuation& other = birds[i + gap < count ? i + gap : i + gap - count];
            const float distance = glm::distance(birds[i].position, other.position);
            const float place = std::min(distance * per_bin, correlation_bins - 1.0F);
            bins[static_cast<std::uint32_t>(place)] +=
                {1, distance, glm::dot(birds[i].deviation, other.deviation)};
        }
    }
    return bins;
}

/// The sign of a few pairs is chance, and the first chance dip would be taken for the zero. A
/// hundred pairs bring the error of C below 0.1; a small flock must make do with a sixth of its
/// own.
std::vector<PairBin> with_thin_bins_joined(const PairBins& bins, std::size_t birds) {
    const std::size_t all_pairs = birds * (birds - 1) / 2;
    const auto enough = static_cast<double>(std::clamp<std::size_t>(all_pairs / 6, 5, 100));
    std::vector<PairBin> joined;
    PairBin open;
    for (const PairBin& bin : bins) {
        open += bin;
        if (open.pairs >= enough) {
            joined.push_back(open);
            open = {};
        }
    }
    joined.back() += open;
    return joined;
}

} // namespace

double isotropic_share(Survey& survey, Range cosines) {
    return survey.is_flat() ? (std::acos(cosines.low) - std::acos(cosines.high)) / std::numbers::pi
                            : (cosines.high - cosines.low) / 2;
}

double interior_bearing(Survey& survey, std::size_t bird) {
    const std::span<const Neighbour> nearest = survey.neighbourhood().nearest(bird);
    if (nearest.empty() || !survey.is_interior(bird)) {
        return unknown;
    }
    const std::vector<Vec3>& position = survey.snapshot().position;
    const Vec3 towards = unit(position[nearest.front().index] - position[bird], Vec3d{unknown});
    Vec3d heading = survey.headings()[bird];
    if (survey.is_flat()) {
        const Vec3d normal = survey.is_2d() ? Vec3d(up) : survey.axes().axis[0];
        const Vec3d in_plane = heading - normal * glm::dot(heading, normal);
        heading = glm::length(in_plane) > 1e-4 ? glm::normalize(in_plane) : Vec3d{unknown};
    }
    return std::clamp(glm::dot(Vec3d(towards), heading), -1.0, 1.0);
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
    constexpr std::size_t bins = 20;
    Curve curve = density_curve(
        values_in_scope(survey, [&](auto bird) { return interior_bearing(survey, bird); }), {-1, 1},
        bins);
    for (std::size_t bin = 0; bin < curve.y.size(); ++bin) {
        const Range cosines{2.0 * bin / bins - 1, 2.0 * (bin + 1) / bins - 1};
        curve.y[bin] *= curve.bin_width / isotropic_share(survey, cosines);
    }
    return curve;
}

Curve velocity_correlation(Survey& survey) {
    const std::vector<Fluctuation> birds = fluctuations(survey);
    Mean variance;
    for (const Fluctuation& bird : birds) {
        variance.add(length_squared(bird.deviation));
    }
    const double rounding = 1e-6 * glm::length(survey.mean_velocity());
    if (birds.size() < fewest_correlation_birds || !(survey.span() > 1e-9) ||
        !(variance.value() > rounding * rounding)) {
        return {};
    }

    Curve curve{.x = {0}, .y = {1}, .bin_width = survey.span() / correlation_bins};
    const PairBins bins = binned_pairs(birds, curve.bin_width);
    for (const PairBin& bin : with_thin_bins_joined(bins, birds.size())) {
        curve.x.push_back(bin.distances / bin.pairs);
        curve.y.push_back(bin.products / bin.pairs / variance.value());
    }
    // One bin would hold only the mean of all products, which is negative whatever the birds do.
    return curve.x.size() > 2 ? curve : Curve{};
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
