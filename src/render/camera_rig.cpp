#include "render/camera_rig.hpp"

#include "render/easing.hpp"
#include "render/follower.hpp"
#include "render/shot.hpp"

#include <algorithm>
#include <utility>

namespace murmuration {
namespace {

constexpr float steepest_view = to_radians(89);
constexpr float glide_time = 1.6F; // s, from one camera to another

bool rides_along(CameraMode mode) {
    return mode == CameraMode::chase || mode == CameraMode::bird;
}

void ease_aim(Aim& aim, const Aim& goal, float seconds, float time_constant) {
    ease_angle(aim.azimuth, goal.azimuth, seconds, time_constant);
    ease(aim.elevation, goal.elevation, seconds, time_constant);
    aim.zoom *= std::pow(goal.zoom / aim.zoom, closing_share(seconds, 2 * time_constant));
    ease(aim.field_of_view, goal.field_of_view, seconds, time_constant);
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

struct CameraRig::State {
    void take_up(const Scene& scene, bool cut);
    void steer(float seconds);
    Shot shoot(const Scene& scene);
    void start_glide() {
        glide_from = shot;
        glide_from.target -= follower.flock().centre;
        glided = 0;
    }

    std::optional<std::uint64_t> take;
    std::optional<std::uint32_t> attended; // the bird on which the shot depends
    CameraMode mode = CameraMode::orbit;
    float drift = 0;
    bool idle = false;
    double idle_time = 0;

    Aim home; // of the options
    Aim goal; // of the user
    Aim aim;
    glm::vec2 glance{0}; // azimuth and elevation from a bird's heading
    Vec3 pan_goal{0};
    Vec3 pan{0};
    float response = 0.05F; // s; short for a drag, longer for a change of the options
    Vec3 watched{0};        // the place that the spectator stands facing

    Follower follower;
    Viewport viewport;
    Shot shot;
    Shot glide_from; // its target counts from the flock
    float glided = glide_time;
    float glide_azimuth = 0;
    Lens lens;
    bool moving = true;
};

void CameraRig::State::take_up(const Scene& scene, bool cut) {
    const ViewOptions& options = scene.options();
    Aim wanted{options.azimuth, options.elevation, options.zoom, options.field_of_view};
    if (scene.snapshot().dimensions == 2 && std::abs(wanted.elevation) < to_radians(20)) {
        wanted.elevation = to_radians(65); // from the side, a flat flock is only a line
    }
    for (const auto member : {&Aim::azimuth, &Aim::elevation, &Aim::zoom, &Aim::field_of_view}) {
        if (!take || wanted.*member != home.*member) {
            goal.*member = wanted.*member;
            response = 0.25F;
        }
    }
    home = wanted;
    drift = options.drift;
    if (cut || mode != options.camera) {
        start_glide();
        if (!rides_along(mode)) {
            follower.release_bird();
        }
        mode = options.camera;
        glance = {};
        pan_goal = {};
        watched = scene.subject().centre;
    }
}

void CameraRig::State::steer(float seconds) {
    goal.azimuth = short_way(goal.azimuth + drift * seconds);
    if (idle) {
        idle_time += seconds;
        const auto sway = [&](double period) {
            return static_cast<float>(std::sin(2 * pi * idle_time / period));
        };
        const float azimuth = drift != 0 ? goal.azimuth : home.azimuth + 0.6F * sway(90);
        ease_aim(goal,
                 {azimuth, home.elevation + 0.05F * sway(53), home.zoom * (1.1F + 0.25F * sway(71)),
                  home.field_of_view},
                 seconds, 2);
        ease(glance, {0.5F * sway(40), 0}, seconds, 2);
        ease(pan_goal, Vec3{0}, seconds, 2);
    }
    ease_aim(aim, goal, seconds, response);
    ease(pan, pan_goal, seconds, response);
}

Shot CameraRig::State::shoot(const Scene& scene) {
    Subject subject = staged(follower.flock(), scene.snapshot().scenery, aim.zoom);
    const Aim from_bird{glance.x, glance.y, aim.zoom, aim.field_of_view};
    const float reach = spectator_distance(subject);
    // The spectator stands still until the flock has strayed, and then walks after it.
    const Vec3 strayed = (subject.centre - watched) * Vec3{1, 1, 0};
    watched += unit(strayed) * std::max(0.0F, glm::length(strayed) - 0.4F * reach);
    if (attended) {
        // Zooming in leads to the selected bird.
        subject.centre = glm::mix(follower.bird().position, subject.centre,
                                  1 / std::max(1.0F, square(aim.zoom)));
    }
    subject.centre += pan;
    switch (mode) {
    case CameraMode::orbit:
        break;
    case CameraMode::ground:
        return ground_shot(subject, watched - reach * direction_of(aim.azimuth, 0), aim, viewport);
    case CameraMode::chase:
        return chase_shot(follower.bird(), scene.wingspan(), from_bird);
    case CameraMode::bird:
        return bird_shot(follower.bird(), scene.wingspan(), from_bird);
    case CameraMode::above:
        return orbit_shot(subject, {aim.azimuth, pi / 2, aim.zoom, aim.field_of_view}, viewport);
    }
    return orbit_shot(subject, aim, viewport);
}

CameraRig::CameraRig() : state_(std::make_unique<State>()) {}
CameraRig::~CameraRig() = default;

void CameraRig::update(const Scene& scene, const Viewport& viewport, double seconds) {
    State& rig = *state_;
    const auto elapsed = static_cast<float>(std::max(seconds, 0.0));
    const bool cut = rig.take != scene.take();
    rig.take_up(scene, cut);
    rig.take = scene.take();

    rig.follower.update(scene, elapsed, cut);
    const std::optional<std::uint32_t> attended =
        rides_along(rig.mode) || scene.selected() == rig.follower.bird_id() ? rig.follower.bird_id()
                                                                            : std::nullopt;
    if (std::exchange(rig.attended, attended) != attended &&
        (rides_along(rig.mode) || rig.aim.zoom > 1)) {
        rig.start_glide();
    }
    rig.viewport.width = viewport.width;
    rig.viewport.height = viewport.height;
    for (const auto side : {&Viewport::left, &Viewport::top, &Viewport::right, &Viewport::bottom}) {
        ease(rig.viewport.*side, viewport.*side, elapsed, cut ? 0 : 0.15F);
    }
    rig.steer(elapsed);
    if (cut) {
        rig.aim = rig.goal;
        rig.pan = rig.pan_goal;
        rig.glided = glide_time;
    }

    rig.shot = rig.shoot(scene);
    if (rig.glided < glide_time) {
        // Counted on from the last frame, so that the glide never changes its way round.
        const float last = rig.glided > 0 ? rig.glide_azimuth : rig.glide_from.azimuth;
        rig.shot.azimuth = rig.glide_azimuth = last + short_way(rig.shot.azimuth - last);
        rig.glided += elapsed;
        Shot from = rig.glide_from;
        from.target += rig.follower.flock().centre;
        rig.shot = blend_shots(from, rig.shot, glm::smoothstep(0.0F, glide_time, rig.glided));
    }
    const Lens lens = rig.shot.lens(rig.viewport);
    constexpr float at_rest = 0.5F; // pixels a second
    rig.moving = cut || rig.idle || rig.glided < glide_time ||
                 (elapsed > 0 ? picture_motion(rig.lens, lens) > at_rest * elapsed : rig.moving);
    rig.lens = lens;
}

const Lens& CameraRig::lens() const {
    return state_->lens;
}

bool CameraRig::is_moving() const {
    return state_->moving;
}

void CameraRig::orbit(const Pixel& drag) {
    State& rig = *state_;
    const Pixel turn = drag * (2.5F / std::min(rig.lens.size.x, rig.lens.size.y));
    const bool riding = rides_along(rig.mode);
    float& azimuth = riding ? rig.glance.x : rig.goal.azimuth;
    float& elevation = riding ? rig.glance.y : rig.goal.elevation;
    azimuth = short_way(azimuth - turn.x);
    if (riding || rig.mode == CameraMode::orbit) {
        // Where the ground stops the camera, dragging back should lift it at once.
        const bool grounded = !riding && rig.lens.eye.z < ground_height + 2 * eye_height;
        const float lowest = grounded ? std::min(-rig.shot.pitch, steepest_view) : -steepest_view;
        elevation = std::min(std::max(std::max(elevation, lowest) + turn.y, lowest), steepest_view);
    }
    rig.response = 0.05F;
    rig.moving = true;
}

void CameraRig::pan(const Pixel& drag) {
    State& rig = *state_;
    const Lens& lens = rig.lens;
    rig.pan_goal += (drag.y * lens.upward - drag.x * lens.right) * (lens.focus / lens.focal_length);
    rig.response = 0.05F;
    rig.moving = true;
}

void CameraRig::zoom(float notches) {
    State& rig = *state_;
    rig.goal.zoom = std::clamp(rig.goal.zoom * std::pow(1.15F, notches), 0.01F, 100.0F);
    rig.response = 0.05F;
    rig.moving = true;
}

void CameraRig::frame() {
    State& rig = *state_;
    rig.goal.zoom = 1;
    rig.pan_goal = {};
    rig.response = 0.15F;
    rig.moving = true;
}

void CameraRig::reset() {
    frame();
    state_->goal = state_->home;
    state_->glance = {};
    state_->start_glide();
}

void CameraRig::set_idle(bool idle) {
    state_->idle = idle;
}

void CameraRig::store(Section& view) const {
    const auto put = [&](std::string_view key, double value) {
        const Range& valid = view.parameter(key).valid;
        view.set(key, std::clamp(std::round(value * 100) / 100, valid.low, valid.high));
    };
    put("azimuth", to_degrees(state_->goal.azimuth));
    put("elevation", to_degrees(state_->goal.elevation));
    put("zoom", state_->goal.zoom);
}

} // namespace murmuration
