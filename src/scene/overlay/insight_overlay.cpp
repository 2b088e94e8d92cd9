#include "scene/overlay/pen.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <glm/common.hpp>

namespace murmuration {
namespace {

/// The selected bird, and the scale of the picture there.
struct Focus {
    Overlay& overlay;
    const Lens& lens;
    Pose pose;
    float unit_length; // m: a 720th of the picture's height

    void label(std::string text, const Vec3& place, const Colour& colour) const {
        if (const std::optional<Pixel> anchor = lens.project(place)) {
            overlay.labels.push_back({std::move(text), *anchor, colour});
        }
    }
};

void add_blind_cone(const Focus& focus, const Pen& pen, float half_angle, float length) {
    const Axes axes = body_axes(focus.pose.heading, focus.pose.bank);
    const Vec3 base = focus.pose.position - length * std::cos(half_angle) * axes.forward;
    const float radius = length * std::sin(half_angle);
    pen.circle(base, axes.forward, radius, 32);
    constexpr int ribs = 8;
    for (int rib = 0; rib < ribs; ++rib) {
        const float angle = 2 * pi * static_cast<float>(rib) / ribs;
        pen.line(focus.pose.position,
                 base + radius * (std::cos(angle) * axes.left + std::sin(angle) * axes.up));
    }
    focus.label("blind cone", base - radius * focus.lens.upward, pen.colour);
}

void add_arrow(const Focus& focus, const Pen& pen, const Vec3& tip) {
    const Vec3 along = unit(tip - focus.pose.position);
    const Vec3 across = unit(glm::cross(along, tip - focus.lens.eye), focus.lens.right);
    const float head =
        std::min(10 * focus.unit_length, glm::distance(tip, focus.pose.position) / 2);
    pen.line(focus.pose.position, tip);
    pen.line(tip, tip - head * (along + 0.45F * across));
    pen.line(tip, tip - head * (along - 0.45F * across));
}

/// Lengths go as the square root, so that steering still shows beside lift and weight.
void add_influences(const Focus& focus, const BirdInsight& insight) {
    float strongest = 0;
    for (const Influence& influence : insight.influences) {
        strongest = std::max(strongest, glm::length(influence.vector));
    }
    for (std::size_t i = 0; i < insight.influences.size(); ++i) {
        const Influence& influence = insight.influences[i];
        const float strength = glm::length(influence.vector);
        if (!(strength > 1e-3F * strongest)) {
            continue;
        }
        const float length = 170 * focus.unit_length * std::sqrt(strength / strongest);
        const Vec3 tip = focus.pose.position + length * unit(influence.vector);
        const Colour colour = category_colour(i);
        add_arrow(focus, {focus.overlay, Colour{0.05F}, 0.5F, 4.5F}, tip);
        add_arrow(focus, {focus.overlay, colour, 1, 2.5F}, tip);
        focus.label(fmt::format("{} {:.{}f}{}{}", influence.label, strength,
                                strength < 0.1F ? 3 : 2, insight.influence_unit.empty() ? "" : " ",
                                insight.influence_unit),
                    tip, colour);
    }
}

} // namespace

void add_insight(Overlay& overlay, const Scene& scene, const Lens& lens) {
    const std::optional<std::uint32_t> id = scene.selected();
    const std::optional<Pose> pose = id ? scene.pose_of(*id) : std::nullopt;
    if (!pose || lens.depth(pose->position) < Lens::nearest) {
        return;
    }
    const float unit_length = lens.depth(pose->position) / lens.focal_length * lens.size.y / 720;
    const Focus focus{overlay, lens, *pose, unit_length};
    const Colour ink = plain_ink(scene.options().theme);
    const float ring = std::max(0.6F * scene.wingspan(), 5 * unit_length);
    Pen{overlay, ink, 1, 2}.circle(pose->position, lens.forward, 1.3F * ring, 32);

    const std::optional<BirdInsight>& insight = scene.snapshot().insight;
    if (!insight || insight->id != id) {
        return;
    }
    float reach = 2 * scene.wingspan();
    for (const std::uint32_t neighbour : insight->neighbours) {
        if (const std::optional<Pose> other = scene.pose_of(neighbour)) {
            const Pen pen{overlay, ink, 0.85F, 1.3F};
            reach = std::max(reach, glm::distance(pose->position, other->position));
            pen.line(pose->position, other->position);
            pen.circle(other->position, lens.forward, ring, 20);
        }
    }
    overlay.spotlight = {{pose->position, reach},
                         glm::smoothstep(10.0F, 30.0F, scene.wingspan() / unit_length)};
    const bool has_range = insight->range > 0 && std::isfinite(insight->range);
    if (has_range) {
        Pen{overlay, ink, 0.7F, 1.3F}.outline({pose->position, insight->range}, lens.eye);
        Pen{overlay, ink, 0.45F}.circle(pose->position, body_axes(pose->heading, pose->bank).up,
                                        insight->range, 64, true);
        focus.label(fmt::format("range {:.1f} m", insight->range),
                    pose->position + insight->range * unit(lens.upward - lens.right), ink);
    }
    if (insight->blind_half_angle > 0) {
        add_blind_cone(focus, {overlay, ink, 0.55F}, insight->blind_half_angle,
                       has_range ? insight->range : 60 * unit_length);
    }
    add_influences(focus, *insight);
}

} // namespace murmuration
