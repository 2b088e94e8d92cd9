#pragma once

#include "scene/colour.hpp"
#include "scene/view_settings.hpp"

#include <span>
#include <string>
#include <vector>

namespace murmuration {

struct Legend {
    std::string title; // empty for the natural colours, which need no legend
    std::string unit;
    double low = 0;
    double high = 1;
    std::vector<Colour> colours;         // evenly spaced from low to high, or one a category
    std::vector<std::string> categories; // empty for a continuous scale
    std::string note;                    // why there are no values, where there are none

    /// The colour at `share` (0 to 1) of the scale.
    Colour at(float share) const;
};

/// The scale before it is fitted to a flock.
Legend blank_legend(Colouring colouring, Theme theme);

/// Fits the scale to the values in round numbers. Unless `afresh`, it stays while it still serves.
void fit_legend(Legend& legend, Colouring colouring, std::span<const float> values, bool afresh);

} // namespace murmuration
