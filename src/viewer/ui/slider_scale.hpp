#pragma once

#include "murmuration/core/parameter.hpp"

namespace murmuration {

/// Maps a parameter's values to places (0 to 1) along its slider. A range of several decades is
/// stretched at its low end, so that the default and its surroundings can be reached.
class SliderScale {
public:
    explicit SliderScale(const Parameter& parameter);

    double place_of(double value) const;
    /// A round number within the slider's range.
    double value_at(double place) const;

private:
    Range range_;
    bool whole_;
    double exponent_ = 1;
};

/// The number in a value, of an integer too.
double number_in(const Value& value);

} // namespace murmuration
