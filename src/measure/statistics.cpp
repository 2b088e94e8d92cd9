#include "measure/statistics.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <vector>

namespace murmuration {
namespace {

std::vector<double> sorted_known(std::span<const double> values) {
    std::vector<double> known(values.begin(), values.end());
    std::erase_if(known, [](double value) { return !std::isfinite(value); });
    std::sort(known.begin(), known.end());
    return known;
}

/// The chance that Student's t lies within ±t: a finite series in cos θ, where tan θ = t/√ν.
double student_within(double t, int freedom) {
    const double angle = std::atan(t / std::sqrt(freedom));
    const double cosine = std::cos(angle);
    const bool odd = freedom % 2 == 1;
    double sum = 0;
    double term = odd ? cosine : 1;
    for (int power = odd ? 1 : 0; power < freedom - 1; power += 2) {
        sum += term;
        term *= cosine * cosine * (power + 1) / (power + 2);
    }
    sum *= std::sin(angle);
    return odd ? (angle + sum) * 2 / std::numbers::pi : sum;
}

} // namespace

bool all_known(std::span<const double> values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

double mean_of(std::span<const double> values) {
    Mean mean;
    for (const double value : values) {
        mean.add(value);
    }
    return mean.value();
}

double sd_of(std::span<const double> values) {
    const double mean = mean_of(values);
    Mean squares;
    for (const double value : values) {
        squares.add((value - mean) * (value - mean));
    }
    return squares.count() > 1 ? std::sqrt(squares.sum() / (squares.count() - 1.0)) : unknown;
}

double median_of(std::span<const double> values) {
    const std::vector<double> known = sorted_known(values);
    return known.empty() ? unknown : (known[(known.size() - 1) / 2] + known[known.size() / 2]) / 2;
}

double min_of(std::span<const double> values) {
    const std::vector<double> known = sorted_known(values);
    return known.empty() ? unknown : known.front();
}

double max_of(std::span<const double> values) {
    const std::vector<double> known = sorted_known(values);
    return known.empty() ? unknown : known.back();
}

LineFit fit_line(std::span<const double> x, std::span<const double> y) {
    const std::size_t count = std::min(x.size(), y.size());
    Mean mean_x;
    Mean mean_y;
    for (std::size_t i = 0; i < count; ++i) {
        if (std::isfinite(x[i] + y[i])) {
            mean_x.add(x[i]);
            mean_y.add(y[i]);
        }
    }
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (std::size_t i = 0; i < count; ++i) {
        if (std::isfinite(x[i] + y[i])) {
            const double dx = x[i] - mean_x.value();
            const double dy = y[i] - mean_y.value();
            xx += dx * dx;
            xy += dx * dy;
            yy += dy * dy;
        }
    }
    // Equal values differ from their mean by its rounding, which must not pass for a spread.
    const auto varies = [](double squares, const Mean& mean) {
        return std::sqrt(squares / static_cast<double>(mean.count())) >
               1e-12 * std::abs(mean.value());
    };
    const double slope = varies(xx, mean_x) ? xy / xx : unknown;
    const bool both_vary = varies(xx, mean_x) && varies(yy, mean_y);
    return {slope, mean_y.value() - slope * mean_x.value(),
            both_vary ? xy / std::sqrt(xx * yy) : unknown};
}

double wilcoxon_p(std::span<const double> differences) {
    if (differences.empty() || !all_known(differences)) {
        return unknown;
    }
    // Ranks are doubled, which makes shared ranks whole. chance[s] is the probability that random
    // signs give the positive ones a sum of s.
    std::vector<double> chance{1};
    std::size_t positive_sum = 0;
    for (const double difference : differences) {
        if (difference == 0) {
            continue;
        }
        const double size = std::abs(difference);
        std::size_t rank = 1;
        for (const double other : differences) {
            const bool tied = std::abs(std::abs(other) - size) <= 1e-12 * size;
            rank += tied ? 1 : (other != 0 && std::abs(other) < size ? 2 : 0);
        }
        positive_sum += difference > 0 ? rank : 0;
        chance.resize(chance.size() + rank);
        for (std::size_t sum = chance.size(); sum-- > 0;) {
            chance[sum] = (chance[sum] + (sum >= rank ? chance[sum - rank] : 0)) / 2;
        }
    }
    const std::size_t smaller = std::min(positive_sum, chance.size() - 1 - positive_sum);
    const std::span<const double> tail = std::span(chance).first(smaller + 1);
    return std::min(2 * std::accumulate(tail.begin(), tail.end(), 0.0), 1.0);
}

bool significantly_above(std::span<const double> higher, std::span<const double> lower) {
    double variance = 0; // of the difference of the means
    double unevenness = 0;
    for (const std::span<const double> values : {higher, lower}) {
        if (values.size() < 2 || !all_known(values)) {
            return false;
        }
        const auto count = static_cast<double>(values.size());
        const double part = sd_of(values) * sd_of(values) / count;
        variance += part;
        unevenness += part * part / (count - 1);
    }
    const double rise = mean_of(higher) - mean_of(lower);
    if (rise <= 0 || unevenness == 0) {
        return rise > 0;
    }
    // Rounding the degrees of freedom down errs towards "not significant".
    const auto freedom = static_cast<int>(variance * variance / unevenness + 1e-9);
    return student_within(rise / std::sqrt(variance), freedom) > 0.95;
}

Curve density_curve(std::span<const double> values, Range range, std::size_t bins) {
    Curve curve{.y = std::vector<double>(bins), .bin_width = (range.high - range.low) / bins};
    const auto known =
        std::ranges::count_if(values, [](double value) { return std::isfinite(value); });
    if (known == 0 || !(curve.bin_width > 0) || !std::isfinite(curve.bin_width)) {
        return {};
    }
    for (const double value : values) {
        if (value >= range.low && value <= range.high) {
            const auto bin = static_cast<std::size_t>((value - range.low) / curve.bin_width);
            ++curve.y[std::min(bin, bins - 1)];
        }
    }
    for (std::size_t bin = 0; bin < bins; ++bin) {
        curve.x.push_back(range.low + (bin + 0.5) * curve.bin_width);
        curve.y[bin] /= known * curve.bin_width;
    }
    return curve;
}

} // namespace murmuration
