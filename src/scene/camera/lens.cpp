#include "scene/camera/lens.hpp"

#include <algorithm>
#include <glm/common.hpp>

namespace murmuration {

Pixel Viewport::free_size() const {
    const Pixel whole = glm::max(Pixel(width, height), 1.0F);
    return glm::max(whole - Pixel{left + right, top + bottom}, whole / 4.0F);
}

Pixel Viewport::free_centre() const {
    const Pixel whole = glm::max(Pixel(width, height), 1.0F);
    const Pixel half = free_size() / 2.0F;
    return glm::clamp(Pixel{left, top} + half, half, whole - half);
}

std::optional<Pixel> Lens::project(const Vec3& point) const {
    const float ahead = depth(point);
    if (!(ahead >= nearest)) {
        return std::nullopt;
    }
    const Vec3 offset = point - eye;
    return centre +
           Pixel{glm::dot(offset, right), -glm::dot(offset, upward)} * (focal_length / ahead);
}

Vec3 Lens::point_at(const Pixel& pixel, float at_depth) const {
    const Pixel slope = (pixel - centre) / focal_length;
    return eye + at_depth * (forward + slope.x * right - slope.y * upward);
}

Vec3 Lens::point_in_flock(const Pixel& pixel) const {
    constexpr float clearance = 2; // m
    Vec3 point = point_at(pixel, focus);
    point.z = std::max(point.z, ground_height + clearance);
    return point;
}

} // namespace murmuration
