#pragma once

#include "scene/birds/drawn_birds.hpp"

#include <span>

namespace murmuration {

/// What a camera should show: the main body of birds, without stragglers and distant flocks.
struct Subject {
    Vec3 centre{0};
    Vec3 velocity{0};      // m/s
    float radius = 20;     // m, level
    float half_height = 5; // m
    float spacing = 1;     // m, the side of the patch of sky that a typical bird has to itself
    std::optional<std::uint32_t> middle_bird; // an id; empty without birds
};

/// Of two flocks far apart it stays with that of `before`, until the other is clearly larger.
Subject find_subject(std::span<const DrawnBird> birds, const std::optional<Subject>& before);

} // namespace murmuration
