#pragma once

#include "study/validate/formula.hpp"

namespace murmuration {

/// What a claim's figure must lie above or below: a number, or the same figure in another run.
struct ClaimBound {
    Formula formula;
    std::string name; // the number, or the run's label
};

/// What a source says of a figure: a number, a claim in words, or nothing.
struct Statement {
    std::optional<Range> agreeing; // the values that agree with its number
    std::optional<ClaimBound> above;
    std::optional<ClaimBound> below;

    bool is_number() const { return agreeing.has_value(); }
    bool is_claim() const { return above || below; }
    /// When a figure agrees, in words: "0.9 to 1.1", "above Default"; empty for nothing.
    std::string condition() const;
};

/// Within 10% of a published number, or within the spread that its source states if that is wider.
Range agreeing_values(double published, double spread);

/// Whether the mean of `higher` exceeds that of `lower` with p < 0.05 in Welch's two-sided t test.
/// Each needs two values, all known.
bool significantly_above(std::span<const double> higher, std::span<const double> lower);

} // namespace murmuration
