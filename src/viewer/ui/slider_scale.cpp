#include "viewer/ui/slider_scale.hpp"

#include <algorithm>
#include <cmath>

namespace murmuration {

double number_in(const Value& value) {
    const auto* whole = std::get_if<std::int64_t>(&value);
    return whole != nullptr ? static_cast<double>(*whole) : std::get<double>(value);
}

SliderScale::SliderScale(const Parameter& parameter)
    : range_(parameter.slider),
      whole_(std::holds_alternative<std::int64_t>(parameter.default_value)) {
    constexpr double least_place_of_default = 0.25;
    const double plain_place = place_of(number_in(parameter.default_value));
    if (plain_place > 0 && plain_place < least_place_of_default) {
        exponent_ = std::min(std::log(plain_place) / std::log(least_place_of_default), 4.0);
    }
}

double SliderScale::place_of(double value) const {
    if (range_.high <= range_.low) {
        return 0;
    }
    const double share = std::clamp((value - range_.low) / (range_.high - range_.low), 0.0, 1.0);
    return std::pow(share, 1 / exponent_);
}

double SliderScale::value_at(double place) const {
    const auto exact = [&](double at) {
        return std::lerp(range_.low, range_.high, std::pow(at, exponent_));
    };
    if (place <= 0 || place >= 1) {
        return place <= 0 ? range_.low : range_.high;
    }
    // No finer than a pixel or so of the slider can tell apart.
    const double resolution = std::max(exact(place + 0.01) - exact(place), 1e-12);
    const double decade = std::max(std::floor(std::log10(resolution)), whole_ ? 0.0 : -12.0);
    const double unit = std::pow(10, std::abs(decade));
    const double value = decade < 0 ? std::round(exact(place) * unit) / unit
                                    : std::round(exact(place) / unit) * unit;
    return std::clamp(value + 0.0, range_.low, range_.high); // + 0 turns −0 into 0
}

} // namespace murmuration
