#pragma once

#include <span>

namespace murmuration {

// Values that are not finite are left out. A result that cannot be computed is NaN.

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

/// Least squares of y on x, over the pairs in which both are known.
LineFit fit_line(std::span<const double> x, std::span<const double> y);

/// The exact two-sided p of Wilcoxon's signed-rank test that differences centre on 0. Zeros are
/// dropped, and ties share their mean rank. NaN if any difference is not known.
double wilcoxon_p(std::span<const double> differences);

} // namespace murmuration
