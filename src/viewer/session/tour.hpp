#pragma once

#include "murmuration/sim/settings.hpp"

#include <span>

namespace murmuration {

/// Each step starts a fresh flock that differs from the default in one thing.
struct TourStep {
    std::string_view title;
    std::string_view text;
    std::vector<SetParameter> changes;
    bool selects_bird = false; // and shows it from close by, in slow motion
};

std::span<const TourStep> tour_steps();
Settings tour_settings(const TourStep& step);

} // namespace murmuration
