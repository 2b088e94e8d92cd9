#pragma once

#include "core/mean.hpp"
#include "murmuration/measure/metrics.hpp"

#include <span>

namespace murmuration {

// Values that are not finite are left out. A result that cannot be computed is NaN.

bool all_known(std::span<const double> values);
double mean_of(std::span<const double> values);
/// The sample standard deviation, with n − 1.
double sd_of(std::span<const double> values);
double median_of(std::span<const double> values);
double min_of(std::span<const double> values);
double max_of(std::span<const double> values);

struct LineFit {
    double slope;
    double intercept;
    double correlation; // Pearson's r
};

/// Least squares of y on x, over the pairs in which both are known. There is no line where x
/// is constant, and no correlation where either is.
LineFit fit_line(std::span<const double> x, std::span<const double> y);

/// The exact two-sided p of Wilcoxon's signed-rank test that differences centre on 0. Zeros are
/// dropped, and ties share their mean rank. NaN if any difference is not known.
double wilcoxon_p(std::span<const double> differences);

/// Whether the mean of `higher` exceeds that of `lower` with p < 0.05 in Welch's two-sided t test.
/// Each needs two values, all known.
bool significantly_above(std::span<const double> higher, std::span<const double> lower);

/// The probability density over equal bins; empty without known values. Values outside the range
/// count towards the whole, but are not shown.
Curve density_curve(std::span<const double> values, Range range, std::size_t bins);

} // namespace murmuration
