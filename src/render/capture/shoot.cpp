#include "render/capture/shoot.hpp"

#include <algorithm>

namespace murmuration {

Shoot::Shoot(Simulation& simulation, int width, int height)
    : simulation_(simulation), viewport_{width, height}, offscreen_(width, height),
      time_(simulation.time()) {}

void Shoot::settle(double time, RunTo run_to) {
    constexpr double camera_time = 6; // s
    constexpr double glance = 0.05;   // s
    const ViewSettings options(simulation_.settings().section(ViewSettings::section));
    const double lead = std::max({camera_time, options.path ? Scene::path_time : 0,
                                  options.trails ? options.trail_time : 0.0});
    const auto glances = static_cast<std::int64_t>(std::min(lead, time - time_) / glance);
    for (std::int64_t left = glances; left >= 0; --left) {
        const double moment = time - glance * static_cast<double>(left);
        simulate_to(moment, run_to);
        watch(moment, false);
    }
}

void Shoot::advance_to(double time, RunTo run_to) {
    // However few frames the film has, the camera and the trails need these glances.
    constexpr double longest_glance = 0.1; // s
    const double start = time_;
    const auto glances = static_cast<std::int64_t>(std::ceil((time - start) / longest_glance));
    for (std::int64_t left = glances - 1; left >= 0; --left) {
        const double moment =
            time - (time - start) * static_cast<double>(left) / static_cast<double>(glances);
        simulate_to(moment, run_to);
        watch(moment, true);
    }
}

void Shoot::simulate_to(double time, RunTo run_to) {
    run_to(time);
    if (simulation_.time() < time - 1e-6 * simulation_.time_step()) {
        simulation_.advance(1);
    }
}

void Shoot::watch(double time, bool rolling) {
    ViewSettings options(simulation_.settings().section(ViewSettings::section));
    options.drift = rolling ? options.drift : 0;
    scene_.configure(options);
    if (watched_step_ != simulation_.step()) {
        watched_step_ = simulation_.step();
        scene_.push(
            std::make_shared<Snapshot>(simulation_.snapshot({.details = scene_.needs_details()})));
    }
    scene_.set_time(time);
    camera_.update(scene_, viewport_, time - time_);
    time_ = time;
}

Image Shoot::picture() {
    if (scene_.needs_box() || scene_.needs_bird_values()) {
        scene_.set_measurement(scene_.snapshot(),
                               measure(scene_.snapshot(), {.columns = {"time"},
                                                           .box = scene_.needs_box(),
                                                           .per_bird = scene_.needs_bird_values(),
                                                           .threads = simulation_.threads()}));
    }
    renderer_.draw(scene_, camera_.lens());
    return offscreen_.read();
}

} // namespace murmuration
