#include "plot/axis_scale.hpp"

#include "plot/readable_number.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace murmuration {

AxisScale::AxisScale(const PlotAxis& axis, std::span<const double> values, double margin)
    : logarithmic_(axis.logarithmic && axis.categories.empty()), categories_(axis.categories) {
    if (!categories_.empty()) {
        low_ = -0.5;
        high_ = categories_.size() - 0.5;
        return;
    }
    if (axis.range && place(axis.range->low) < place(axis.range->high)) {
        low_ = place(axis.range->low);
        high_ = place(axis.range->high);
        return;
    }
    double least = std::numeric_limits<double>::infinity();
    double greatest = -least;
    for (const double value : values) {
        least = std::min(least, place(value));
        greatest = std::max(greatest, place(value));
    }
    if (least > greatest) {
        return;
    }
    const bool constant = greatest - least <= 1e-9 * std::abs(least) + 1e-300;
    const double room =
        constant ? (least == 0 ? 1 : 0.1 * std::abs(least)) : margin * (greatest - least);
    low_ = least == 0 && !logarithmic_ && !constant ? 0 : least - room;
    high_ = greatest + room;
}

double AxisScale::place(double value) const {
    const double result = logarithmic_ ? std::log10(value) : value;
    return std::abs(result) < 1e300 ? result : std::numeric_limits<double>::quiet_NaN();
}

void AxisScale::stretch_to(double length) {
    const double middle = (low_ + high_) / 2;
    low_ = middle - length / 2;
    high_ = middle + length / 2;
}

std::vector<double> AxisScale::round_values(int count) const {
    std::vector<double> values;
    if (logarithmic_ && length() > 0.8) {
        const int stride = static_cast<int>(std::ceil(length() / count));
        for (int decade = static_cast<int>(std::floor(low_)); decade <= high_; decade += stride) {
            for (const double factor : {1.0, 2.0, 5.0}) {
                const double value = factor * std::pow(10.0, decade);
                if ((factor == 1 || length() < 2.6) && std::abs(share(value) - 0.5) < 0.500001) {
                    values.push_back(value);
                }
            }
        }
        return values;
    }
    const double low = logarithmic_ ? std::pow(10.0, low_) : low_;
    const double high = logarithmic_ ? std::pow(10.0, high_) : high_;
    const double rough = (high - low) / count;
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double ratio = rough / power;
    const double step = power * (ratio > 7 ? 10 : (ratio > 3 ? 5 : (ratio > 1.4 ? 2 : 1)));
    const double first = std::ceil(low / step - 1e-6);
    for (int i = 0; i < 3 * count && (first + i) * step <= high + 1e-6 * step; ++i) {
        values.push_back((first + i) * step);
    }
    return values;
}

std::vector<AxisTick> AxisScale::ticks(int count) const {
    std::vector<double> values;
    for (std::size_t i = 0; i < categories_.size(); ++i) {
        values.push_back(static_cast<double>(i));
    }
    if (values.empty()) {
        values = round_values(count);
    }
    const std::vector<std::string> texts = categories_.empty() ? tick_texts(values) : categories_;
    std::vector<AxisTick> result;
    for (std::size_t i = 0; i < values.size(); ++i) {
        result.push_back({share(values[i]), texts[i]});
    }
    return result;
}

std::vector<std::string> tick_texts(std::span<const double> values) {
    const auto shown_exactly = [&](int digits) {
        return std::all_of(values.begin(), values.end(), [&](double value) {
            return readable_number(value, digits) == readable_number(value, 12);
        });
    };
    const int digits = shown_exactly(10) ? 10 : 3;
    std::vector<std::string> texts;
    for (const double value : values) {
        texts.push_back(readable_number(value, digits));
    }
    return texts;
}

} // namespace murmuration
