#pragma once

#include "murmuration/core/parameter.hpp"

#include <cstddef>
#include <cstdint>

namespace murmuration {

enum class Theme : std::uint8_t { dusk, light };
enum class CameraMode : std::uint8_t { orbit, ground, chase, bird, above };
enum class Colouring : std::uint8_t {
    natural,
    bank,
    speed,
    deviation,
    centrality,
    density,
    flock,
    turn_rate,
    periphery
};

/// The `[view]` section in the form that drawing uses.
struct ViewOptions {
    /// The section's defaults.
    ViewOptions();
    explicit ViewOptions(const Section& view);

    Theme theme;
    Colouring colouring;
    float bird_size;
    std::size_t draw_limit; // 0 for none

    CameraMode camera;
    float azimuth;   // rad
    float elevation; // rad
    float zoom;
    float field_of_view; // rad
    float drift;         // rad/s

    bool boundary;
    bool box;
    bool path;
    bool trails;
    float trail_time; // s

    bool operator==(const ViewOptions&) const = default;
};

} // namespace murmuration
