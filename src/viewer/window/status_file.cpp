#include "viewer/window/status_file.hpp"

#include "platform/files.hpp"
#include "platform/process.hpp"
#include "viewer/input/actions.hpp"
#include "viewer/panels/messages.hpp"
#include "viewer/window/json_object.hpp"

#include <fmt/format.h>
#include <utility>

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

namespace murmuration {
namespace {

/// The simulation's own values, so that a change shows here only once it has taken effect.
std::string settings_json(const Session& session) {
    const auto& applied = session.status().settings;
    JsonObject json;
    for (const Section& listed : (applied ? *applied : session.settings()).sections()) {
        const Section& section = listed.table().name == "view" ? session.view() : listed;
        for (const Parameter& parameter : section.table().parameters) {
            json.value(section.full_key(parameter.key), section.get(parameter.key));
        }
    }
    return json.str();
}

std::string metrics_json(const Measurement& measurement) {
    JsonObject json;
    for (std::size_t i = 0; i < measurement.values.size(); ++i) {
        if (measurement.values[i]) {
            json.number(metric_table()[i].key, measurement.values[i]);
        }
    }
    return json.str();
}

std::string widgets_json(const Workspace& work) {
    JsonObject json;
    const auto add = [&](const std::string& name, const Area& area) {
        json.raw(name, fmt::format("[{},{},{},{}]", area.left, area.top, area.right, area.bottom));
    };
    for (const auto& [name, area] : work.ui.named) {
        add(name, area);
    }
    const auto add_point = [&](const std::string& name, const Vec3& point) {
        if (const auto pixel = work.session.camera.lens().project(point)) {
            add(name, {pixel->x, pixel->y, pixel->x, pixel->y});
        }
    };
    const Scene& scene = work.session.scene;
    const std::optional<std::uint32_t> middle = scene.subject().middle_bird;
    if (const auto pose = middle ? scene.pose_of(*middle) : std::nullopt) {
        add_point("middle bird", pose->position);
    }
    std::size_t index = 0;
    for (const Sphere& obstacle : scene.snapshot().scenery.obstacles) {
        add_point(fmt::format("obstacle {}", index++), obstacle.centre);
    }
    return json.str();
}

void describe_flock(JsonObject& json, const Session& session) {
    const Snapshot& snapshot = session.scene.snapshot();
    const auto& spectrum = session.spectrum();
    json.text("name", session.info().name)
        .value("recording", session.is_recording())
        .number("run", session.shown_run())
        .number("time", session.scene.time())
        .number("step", snapshot.step)
        .number("birds", snapshot.size())
        .number("birds_drawn", session.scene.birds().size())
        .number("falcons", snapshot.falcons.size())
        .number("attacks", snapshot.attacks)
        .number("selected", session.scene.selected())
        .value("paused", session.is_paused())
        .number("pace", session.pace())
        .number("real_time_factor", session.status().real_time_factor)
        .text("failure", session.status().failure)
        .number("history_rows", session.history().rows().size())
        .number("history_changes", session.history().changes().size())
        .number("spectrum_frames", spectrum ? spectrum->spectrogram.frames.size() : 0)
        .raw("settings", settings_json(session))
        .raw("metrics", metrics_json(session.measurement()));
}

void describe_window(JsonObject& json, const Workspace& work) {
    const Lens& lens = work.session.camera.lens();
    std::vector<std::string> notices;
    for (const Notices::Shown& shown : work.session.notices.shown()) {
        notices.push_back(shown.notice.text);
    }
    json.number("frames_a_second", work.frames_a_second)
        .number("width", lens.size.x)
        .number("height", lens.size.y)
        .number("scale", work.ui.scale())
        .value("full_screen", work.full_screen)
        .value("minimised", work.minimised)
        .value("typing", ImGui::GetIO().WantTextInput)
        .text("tool", tool_entries.at(static_cast<std::size_t>(present_tool(work))).label)
        .number("tour_step", work.tour_step)
        .number("filmed", work.filmed)
        .vector("eye", lens.eye)
        .vector("forward", lens.forward)
        .number("focus", lens.focus)
        .texts("notices", notices)
        .texts("remarks", standing_remarks(work))
        .raw("widgets", widgets_json(work));
}

} // namespace

StatusFile::StatusFile() {
    path_ = environment_variable("MURMURATION_WINDOW_STATUS").value_or("");
}

void StatusFile::note(const KeyPress& press) {
    if (press.key == GLFW_KEY_PAUSE) {
        ++marks_;
        quiet_frames_ = 0;
        settled_ = false;
    }
}

bool StatusFile::settles(const Session& session, bool input_waiting) {
    const FeedStatus& status = session.status();
    quiet_frames_ = input_waiting || status.busy ? 0 : std::min(quiet_frames_ + 1, 3);
    if (quiet_frames_ < 3) {
        outcome_time_ = status.time;
        return false;
    }
    return !session.is_running() || session.scene.time() >= outcome_time_;
}

void StatusFile::report(const Workspace& work, bool resting, bool input_waiting) {
    ++frames_;
    const double now = wall_clock();
    const bool was_settled = std::exchange(settled_, settles(work.session, input_waiting));
    if (!is_wanted() || (!resting && settled_ == was_settled && now - written_at_ < 0.1)) {
        return;
    }
    written_at_ = now;
    JsonObject json;
    json.number("frame", frames_)
        .number("clock", now)
        .value("resting", resting)
        .value("settled", settled_ || resting)
        .number("marks", marks_);
    describe_flock(json, work.session);
    describe_window(json, work);

    post_file(path_, json.str());
}

} // namespace murmuration
