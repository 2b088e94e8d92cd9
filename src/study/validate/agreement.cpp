#include "study/validate/agreement.hpp"

#include "measure/statistics.hpp"
#include "plot/readable_number.hpp"

#include <algorithm>
#include <numbers>

namespace murmuration {
namespace {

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

std::string Statement::condition() const {
    if (agreeing) {
        return readable_number(agreeing->low, 4) + " to " + readable_number(agreeing->high, 4);
    }
    return (above ? "above " + above->name : "") + (above && below ? ", " : "") +
           (below ? "below " + below->name : "");
}

Range agreeing_values(double published, double spread) {
    const double reach = std::max(0.1 * std::abs(published), spread);
    return {published - reach, published + reach};
}

bool significantly_above(std::span<const double> higher, std::span<const double> lower) {
    double variance = 0; // of the difference of the means
    double unevenness = 0;
    for (const std::span<const double> values : {higher, lower}) {
        if (values.size() < 2 ||
            !std::ranges::all_of(values, [](double value) { return std::isfinite(value); })) {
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

} // namespace murmuration
