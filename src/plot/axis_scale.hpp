#pragma once

#include "plot/plot.hpp"

#include <span>

namespace murmuration {

struct AxisTick {
    double share; // of the way along the axis
    std::string text;
};

/// The stretch of values that an axis shows.
class AxisScale {
public:
    /// The axis' own range, or else one that holds the values with a margin.
    AxisScale(const PlotAxis& axis, std::span<const double> values, double margin = 0.04);

    /// 0 at the low end and 1 at the high one; NaN for a value that the axis cannot show.
    double share(double value) const { return (place(value) - low_) / length(); }
    double length() const { return high_ - low_; }
    /// Widens it about its middle.
    void stretch_to(double length);
    /// About `count` round values.
    std::vector<double> round_values(int count) const;
    std::vector<AxisTick> ticks(int count) const;

private:
    double place(double value) const;

    bool logarithmic_;
    std::vector<std::string> categories_;
    double low_ = 0; // both in decades on a logarithmic axis
    double high_ = 1;
};

/// With as few digits as tell the values apart.
std::vector<std::string> tick_texts(std::span<const double> values);

} // namespace murmuration
