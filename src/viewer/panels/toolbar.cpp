// The controls that float over the picture: transport and tools.

#include "viewer/input/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/ui/tooltip.hpp"

#include <fmt/format.h>

namespace murmuration {
namespace {

void pace_menu(Workspace& work) {
    const auto text = [](double pace) { return fmt::format("{:g}×", pace); };
    if (begin_menu(work.ui, "menu:pace", text(work.session.pace()), work.ui.px(66), Look::quiet)) {
        for (const double pace : paces) {
            if (menu_entry(work.ui, fmt::format("pace={:g}", pace), text(pace),
                           pace == work.session.pace())) {
                work.session.set_pace(pace);
            }
        }
        ImGui::EndPopup();
    } else {
        tooltip(work.ui, "Pace ([ and ])", "Slow motion or fast forward. The step stays the same.");
    }
}

void transport(Workspace& work) {
    Ui& ui = work.ui;
    Session& session = work.session;
    const float side = ImGui::GetFrameHeight();
    if (icon_button(ui, "pause", session.is_paused() ? Icon::play : Icon::pause, side)) {
        session.set_paused(!session.is_paused());
    }
    tooltip(ui, session.is_paused() ? "Play (Space)" : "Pause (Space)");
    ImGui::SameLine();
    if (icon_button(ui, "step", Icon::step, side)) {
        session.step();
    }
    tooltip(ui, "One step (N)");
    ImGui::SameLine();
    if (icon_button(ui, "restart", Icon::restart, side)) {
        session.restart();
    }
    tooltip(ui, "Restart (R)");
    ImGui::SameLine();
    pace_menu(work);
}

void tool_buttons(Workspace& work) {
    Ui& ui = work.ui;
    for (const ToolEntry& entry : tool_entries) {
        if (!is_available(work, entry.tool)) {
            continue;
        }
        if (button(ui, "tool:" + std::string(entry.label), entry.label,
                   entry.tool == present_tool(work) ? Look::chosen : Look::quiet)) {
            choose_tool(work, entry.tool);
        }
        tooltip(ui, fmt::format("{} ({})", entry.label, static_cast<int>(entry.tool) + 1),
                entry.hint);
        ImGui::SameLine();
    }
    if (!work.session.is_recording()) {
        const std::string shown = to_text(work.session.view().birds_per_click);
        ImGui::SameLine(0, ui.px(6));
        if (const auto typed = typed_field(ui, "per click", shown, ui.px(52))) {
            work.session.set_typed(ViewSettings::birds_per_click_key, *typed);
        }
        tooltip(ui, "Birds per click");
        ImGui::SameLine();
    }
    if (icon_button(ui, "help", Icon::help, ImGui::GetFrameHeight())) {
        work.help_shown = true;
    }
    tooltip(ui, "Mouse and keys (F1)");
}

} // namespace

void draw_toolbar(Workspace& work) {
    const Ui& ui = work.ui;
    const Area area = work.layout.picture.inset(ui.px(10));
    const ImVec2 padding{ui.px(4), ui.px(4)};
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(2), ui.px(6)});
    begin_card("transport", area.min(), {0, 0}, padding);
    transport(work);
    ImGui::End();
    begin_card("tools", {area.right, area.top}, {1, 0}, padding);
    tool_buttons(work);
    ImGui::End();
    ImGui::PopStyleVar();
}

} // namespace murmuration
