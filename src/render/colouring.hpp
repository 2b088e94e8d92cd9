#pragma once

#include "murmuration/core/snapshot.hpp"
#include "murmuration/measure/metrics.hpp"
#include "render/view_options.hpp"

#include <span>
#include <string>
#include <vector>

namespace murmuration {

/// Red, green and blue from 0 to 1, as displayed.
using Colour = glm::vec3;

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

/// Whether the colouring needs BirdValues.
bool is_measured(Colouring colouring);

/// Measured values with the ids of their birds, so that they also serve later snapshots.
struct MeasuredBirds {
    std::vector<std::uint32_t> id;
    BirdValues values;
};

struct DrawnBird;

/// From 0xRRGGBB.
inline Colour hex_colour(std::uint32_t rgb) {
    return Colour(rgb >> 16U, rgb >> 8U & 255U, rgb & 255U) / 255.0F;
}

/// Okabe and Ito's colours for all kinds of colour vision, without their black; they repeat.
Colour category_colour(std::size_t index);

/// The figure of each drawn bird in the legend's unit, and NaN where it is unknown.
std::vector<float> colour_values(Colouring colouring, std::span<const DrawnBird> birds,
                                 const Snapshot& snapshot, const MeasuredBirds& measured);

/// Fits the scale to the values in round numbers. Unless `afresh`, it stays while it still serves.
void fit_legend(Legend& legend, Colouring colouring, std::span<const float> values, bool afresh);

} // namespace murmuration
