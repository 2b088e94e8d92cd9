#pragma once

#include "scene/overlay/overlays.hpp"

namespace murmuration {

/// Adds strokes of one style to an overlay.
struct Pen {
    Overlay& overlay;
    Colour colour;
    float opacity = 1;
    float width = 1;

    void line(const Vec3& from, const Vec3& to) const {
        overlay.strokes.push_back({from, to, colour, opacity, width});
    }

    void circle(const Vec3& centre, const Vec3& normal, float radius, int sides = 64,
                bool dashed = false) const {
        const Axes axes = body_axes(normal, 0);
        const auto corner = [&](int index) {
            const float angle = 2 * pi * static_cast<float>(index) / static_cast<float>(sides);
            return centre + radius * (std::cos(angle) * axes.left + std::sin(angle) * axes.up);
        };
        for (int side = 0; side < sides; side += dashed ? 2 : 1) {
            line(corner(side), corner(side + 1));
        }
    }

    /// The edge of a sphere as it is seen from `eye`; nothing from inside.
    void outline(const Sphere& sphere, const Vec3& eye) const {
        const Vec3 towards = eye - sphere.centre;
        const float ratio = square(sphere.radius) / length_squared(towards);
        if (ratio < 1) {
            circle(sphere.centre + ratio * towards, towards, sphere.radius * std::sqrt(1 - ratio),
                   96);
        }
    }
};

/// The colour of lines that have no colour of their own.
inline Colour plain_ink(Theme theme) {
    return hex_colour(theme == Theme::dusk ? 0xfff4e6 : 0x30343c);
}

} // namespace murmuration
