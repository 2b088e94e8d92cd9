#include "scene/camera/camera_rig.hpp"

#include "scene/camera/shot.hpp"
#include "scene/easing.hpp"

#include <algorithm>
#include <utility>

namespace murmuration {
namespace {

bool rides_along(CameraMode mode) {
    return mode == CameraMode::chase || mode == CameraMode::bird;
}

/// The boids' sphere is the stage, unless the view is close or the sphere vast.
Subject staged(Subject flock, const Scenery& scenery, float zoom) {
    if (const std::optional<float> radius = scenery.sphere_radius) {
        const float weight =
            (1 - glm::smoothstep(120.0F, 250.0F, *radius)) / std::max(1.0F, zoom * zoom);
        flock.centre *= 1 - weight;
        flock.radius = glm::mix(flock.radius, 0.9F * *radius, weight);
        flock.half_height = glm::mix(flock.half_height, 0.9F * *radius, weight);
    }
    return flock;
}

/// How far a frame has moved the picture, in pixels.
float picture_motion(const Lens& from, const Lens& to) {
    return to.focal_length *
               (glm::distance(from.eye, to.eye) / to.focus +
                glm::distance(from.forward, to.forward) + glm::distance(from.right, to.right)) +
           std::abs(from.focal_length - to.focal_length) + glm::distance(from.centre, to.centre);
}

} // namespace

void CameraRig::update(const Scene& scene, const Viewport& viewport, double seconds) {
    const auto elapsed = static_cast<float>(std::max(seconds, 0.0));
    const bool cut = std::exchange(take_, scene.take()) != scene.take();
    helm_.take_up(scene.options(), scene.snapshot().dimensions == 2);
    if (cut || mode_ != scene.options().camera) {
        change_mode(scene);
    }
    follower_.update(scene, elapsed, cut);
    attend(scene);

    viewport_.width = viewport.width;
    viewport_.height = viewport.height;
    for (const auto side : {&Viewport::left, &Viewport::top, &Viewport::right, &Viewport::bottom}) {
        ease(viewport_.*side, viewport.*side, elapsed, cut ? 0 : 0.15F);
    }
    helm_.steer(elapsed);
    if (cut) {
        helm_.arrive();
        glided_ = glide_time;
    }
    shot_ = shoot(scene);
    if (glided_ < glide_time) {
        glide(elapsed);
    }

    const Lens lens = shot_.lens(viewport_);
    constexpr float at_rest = 0.5F; // pixels a second
    moving_ = cut || helm_.idle || glided_ < glide_time ||
              (elapsed > 0 ? picture_motion(lens_, lens) > at_rest * elapsed : moving_);
    lens_ = lens;
}

void CameraRig::change_mode(const Scene& scene) {
    start_glide();
    if (!rides_along(mode_)) {
        follower_.release_bird();
    }
    mode_ = scene.options().camera;
    helm_.centre();
    watched_ = scene.subject().centre;
}

void CameraRig::attend(const Scene& scene) {
    const std::optional<std::uint32_t> bird =
        rides_along(mode_) || scene.selected() == follower_.bird_id() ? follower_.bird_id()
                                                                      : std::nullopt;
    if (std::exchange(attended_, bird) != bird && (rides_along(mode_) || helm_.aim().zoom > 1)) {
        start_glide();
    }
}

Shot CameraRig::shoot(const Scene& scene) {
    const Aim& aim = helm_.aim();
    Subject subject = staged(follower_.flock(), scene.snapshot().scenery, aim.zoom);
    // The spectator stands still until the flock has strayed, and then walks after it.
    const float reach = spectator_distance(subject);
    const Vec3 strayed = (subject.centre - watched_) * Vec3{1, 1, 0};
    watched_ += unit(strayed) * std::max(0.0F, glm::length(strayed) - 0.4F * reach);
    if (attended_) {
        // Zooming in leads to the selected bird.
        subject.centre = glm::mix(follower_.bird().position, subject.centre,
                                  1 / std::max(1.0F, square(aim.zoom)));
    }
    subject.centre += helm_.pan();

    switch (mode_) {
    case CameraMode::orbit:
        break;
    case CameraMode::ground:
        return ground_shot(subject, watched_ - reach * direction_of(aim.azimuth, 0), aim,
                           viewport_);
    case CameraMode::chase:
        return chase_shot(follower_.bird(), scene.wingspan(), helm_.aim_from_bird());
    case CameraMode::bird:
        return bird_shot(follower_.bird(), scene.wingspan(), helm_.aim_from_bird());
    case CameraMode::above:
        return orbit_shot(subject, {aim.azimuth, pi / 2, aim.zoom, aim.field_of_view}, viewport_);
    }
    return orbit_shot(subject, aim, viewport_);
}

void CameraRig::start_glide() {
    glide_from_ = shot_;
    glide_from_.target -= follower_.flock().centre;
    glided_ = 0;
}

void CameraRig::glide(float seconds) {
    // Counted on from the last frame, so that the glide never changes its way round.
    const float last = glided_ > 0 ? glide_azimuth_ : glide_from_.azimuth;
    shot_.azimuth = glide_azimuth_ = last + short_way(shot_.azimuth - last);
    glided_ += seconds;
    Shot from = glide_from_;
    from.target += follower_.flock().centre;
    shot_ = blend_shots(from, shot_, glm::smoothstep(0.0F, glide_time, glided_));
}

void CameraRig::orbit(const Pixel& drag) {
    const Pixel turn = drag * (2.5F / std::min(lens_.size.x, lens_.size.y));
    if (rides_along(mode_)) {
        helm_.glance_by(turn);
    } else if (mode_ == CameraMode::orbit) {
        // Where the ground stops the camera, dragging back should lift it at once.
        const bool grounded = lens_.eye.z < ground_height + 2 * eye_height;
        helm_.turn(turn, grounded ? std::min(-shot_.pitch, steepest_view) : -steepest_view);
    } else {
        helm_.turn(turn, std::nullopt);
    }
    moving_ = true;
}

void CameraRig::pan(const Pixel& drag) {
    helm_.pan_by((drag.y * lens_.upward - drag.x * lens_.right) *
                 (lens_.focus / lens_.focal_length));
    moving_ = true;
}

void CameraRig::zoom(float notches) {
    helm_.zoom_by(notches);
    moving_ = true;
}

void CameraRig::frame() {
    helm_.frame();
    moving_ = true;
}

void CameraRig::reset() {
    helm_.go_home();
    start_glide();
    moving_ = true;
}

void CameraRig::store(Settings& settings) const {
    const auto put = [&](std::string_view key, double value) {
        const Range& valid = settings.parameter(key).valid;
        settings.set(key, std::clamp(std::round(value * 100) / 100, valid.low, valid.high));
    };
    put(ViewSettings::azimuth_key, to_degrees(helm_.goal().azimuth));
    put(ViewSettings::elevation_key, to_degrees(helm_.goal().elevation));
    put(ViewSettings::zoom_key, helm_.goal().zoom);
}

} // namespace murmuration
