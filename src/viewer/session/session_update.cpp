// The half of Session that talks to the feed and the monitor once a frame.

#include "sim/settings_effect.hpp"
#include "sim/view_table.hpp"
#include "viewer/session/plot_choice.hpp"
#include "viewer/session/session.hpp"
#include "viewer/threads/simulation_source.hpp"

#include <utility>

namespace murmuration {

void Session::work(double budget) {
    feed_.work(budget);
    monitor_.work();
}

bool Session::update(const Attention& attention, double now) {
    attention_ = attention;
    direct_workers(attention);
    MonitorNews measured = monitor_.take(); // first, so that it is never ahead of the status
    FeedNews news = feed_.take();
    const bool changed = notices.expire(now) || !news.frames.empty() || !news.notices.empty() ||
                         news.status.busy || status_.busy || !playhead_.is_settled() ||
                         news.status.failure != status_.failure || !measured.readings.empty() ||
                         measured.spectrum;

    for (Notice& notice : news.notices) {
        notices.add(std::move(notice));
    }
    if (!news.status.busy || !news.frames.empty()) {
        last_answer_ = now;
    }
    take_status(news.status);
    for (Frame& frame : news.frames) {
        playhead_.add(std::move(frame));
    }
    ViewSettings options = view_;
    if (options.draw_limit == 0) {
        options.draw_limit = default_draw_limit_;
    }
    scene.configure(options);
    if (const std::optional<Frame> frame = playhead_.advance(now)) {
        show(*frame);
    }
    scene.set_time(playhead_.time());
    take_readings(std::move(measured));
    return changed;
}

void Session::direct_workers(const Attention& attention) {
    MeasureRequest request{.scope = view().plot_scope,
                           .columns = {"time"},
                           .box = scene.needs_box(),
                           .per_bird = scene.needs_bird_values()};
    bool spectral = false;
    for (const std::string& key : attention.plots ? plots_ : std::vector<std::string>()) {
        if (const CurvePlot* curve = find_curve_plot(key)) {
            (curve->spectral ? spectral : request.curves) = true;
        } else {
            request.columns.push_back(key);
        }
    }
    if (attention.all_metrics) {
        request.columns.clear();
    }
    const bool wanted =
        request.columns.size() != 1 || request.curves || request.box || request.per_bird;
    monitor_.set_request(wanted ? std::optional(request) : std::nullopt);
    feed_.set_controls({.paused = paused_ || attention.minimised,
                        .pace = pace_,
                        .details = scene.needs_details(),
                        .turn_rates = spectral,
                        .inspect = scene.selected()});
}

void Session::take_status(const FeedStatus& status) {
    if (status.run != status_.run) {
        history_.clear();
        measurement_ = {};
        spectrum_.reset();
    }
    if (status.info != status_.info) {
        info_ = status.info;
        fresh_source_ = true;
        for (const std::string& warning : info_->warnings) {
            notices.complain(warning);
        }
        if (status.settings) {
            take_view(status.settings->section(ViewSettings::section));
        }
    } else if (status.settings && status_.settings && status.settings != status_.settings) {
        take_changes(*status_.settings, status);
    }

    // While orders are under way, the simulation's settings are older than the user's.
    settings_ahead_ = settings_ahead_ || status.settings != status_.settings;
    if (status.settings && settings_ahead_ && (!status.busy || status.info != status_.info)) {
        const Section own_view = view_section();
        settings_ = *status.settings;
        set_view(settings_, own_view);
        settings_ahead_ = status.busy;
    }
    status_ = status;
}

void Session::take_view(const Section& loaded) {
    for (const Parameter& parameter : loaded.table().parameters) {
        // What belongs to this screen and this user outlasts a preset that says nothing of it.
        const bool personal = parameter.group == "Window" || parameter.group == "Kiosk";
        if (!personal || !loaded.is_default(parameter.key)) {
            set(loaded.full_key(parameter.key), loaded.get(parameter.key));
        }
    }
}

void Session::take_changes(const Settings& before, const FeedStatus& status) {
    for (const auto& [key, value] : differences(before, *status.settings)) {
        if (is_view_key(key)) {
            set(key, value); // a timed change
        } else if (status.run == status_.run) {
            history_.mark({status.time, key, to_text(value)});
        }
    }
}

void Session::show(const Frame& frame) {
    if (frame.run != shown_run_) {
        shown_run_ = frame.run;
        scene.clear();
        scene.select(std::nullopt);
    }
    scene.push(frame.snapshot);
    if (fresh_source_ && frame.run == status_.run) {
        fresh_source_ = false;
        camera.reset();
    }
    if (const auto selected = scene.selected(); selected && !frame.snapshot->index_of(*selected)) {
        scene.select(std::nullopt);
    }
}

void Session::take_readings(MonitorNews news) {
    if (!news.error.empty()) {
        notices.complain(news.error);
    }
    if (news.spectrum) {
        spectrum_ = std::move(news.spectrum);
    }
    for (Reading& reading : news.readings) {
        if (reading.frame.run != status_.run) {
            continue;
        }
        const Snapshot& measured = *reading.frame.snapshot;
        history_.add(measured.time, reading.measurement.values,
                     std::exchange(measured_jump_, reading.frame.jump) == reading.frame.jump);
        scene.set_measurement(measured, reading.measurement);
        measurement_ = std::move(reading.measurement);
        measurement_.birds = {};
    }
}

} // namespace murmuration
