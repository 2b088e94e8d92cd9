#include "viewer/input/actions.hpp"

#include "viewer/session/openers.hpp"

#include <algorithm>

namespace murmuration {

bool is_available(const Workspace& work, Tool tool) {
    if (work.session.is_recording()) {
        return tool == Tool::select;
    }
    return tool != Tool::obstacle || !obstacles_key(work.session).empty();
}

Tool present_tool(const Workspace& work) {
    if (is_available(work, work.tool)) {
        return work.tool;
    }
    return work.session.is_recording() ? Tool::select : Tool::add;
}

std::string_view hint_of(Tool tool) {
    return tool_entries.at(static_cast<std::size_t>(tool)).hint;
}

void choose_tool(Workspace& work, Tool tool) {
    if (is_available(work, tool)) {
        work.tool = tool;
        show_hint(work);
    }
}

void show_hint(Workspace& work) {
    constexpr double reading_time = 7; // s
    work.hint_until = wall_clock() + reading_time;
}

void choose_next(Session& session, std::string_view key) {
    const std::vector<std::string_view>& choices = session.settings().parameter(key).choices;
    const auto present = std::ranges::find(choices, session.settings().text(key));
    session.set(key, std::string(present + 1 < choices.end() ? present[1] : choices.front()));
}

void change_pace(Session& session, int direction) {
    const std::ptrdiff_t present = std::ranges::lower_bound(paces, session.pace()) - paces.begin();
    const std::ptrdiff_t last = std::ssize(paces) - 1;
    session.set_pace(paces.begin()[std::clamp<std::ptrdiff_t>(present + direction, 0, last)]);
}

void add_birds_to_flock(Workspace& work, std::int64_t count) {
    work.session.apply(AddBirds{count, work.session.scene.subject().centre});
}

std::string obstacles_key(const Session& session) {
    const Section& model = session.settings().section(session.settings().model());
    return !session.is_recording() && model.has("obstacles") ? model.full_key("obstacles") : "";
}

void remove_obstacle(Workspace& work, std::size_t index) {
    const std::string key = obstacles_key(work.session);
    work.obstacle.reset();
    if (key.empty()) {
        return;
    }
    Rows rows = std::get<Rows>(work.session.settings().get(key));
    if (index < rows.size()) {
        rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(index));
        work.session.set(key, rows);
    }
}

void open_preset(Workspace& work, const std::string& name) {
    open_afresh(work, preset_opener(name, work.threads));
}

void open_files(Workspace& work, std::vector<std::string> paths, const TableOptions& options) {
    if (!work.kiosk) {
        // The pause and the pace stay, so that a bad file disturbs nothing.
        work.tour_step.reset();
        work.session.open(file_opener(std::move(paths), options, work.threads));
    }
}

void go_home(Workspace& work) {
    work.tool = Tool::add;
    work.help_shown = false;
    work.panels_shown = true;
    open_afresh(work, work.home);
}

void open_afresh(Workspace& work, Feed::Opener opener) {
    work.tour_step.reset();
    work.tour_run.reset();
    work.obstacle.reset();
    work.session.set_paused(false);
    work.session.set_pace(1);
    work.session.open(std::move(opener));
}

} // namespace murmuration
