// The tour's card and the help overlay.

#include "viewer/input/actions.hpp"
#include "viewer/input/shortcuts.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/session/tour.hpp"

#include <fmt/core.h>

namespace murmuration {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 7> mouse_help{{
    {"Click", "Use the chosen tool"},
    {"Shift+click", "Remove birds or an obstacle"},
    {"Ctrl+click", "Select a bird"},
    {"Drag", "Turn the view"},
    {"Right-drag", "Pan (or middle-drag)"},
    {"Wheel", "Zoom"},
    {"Drop a file", "Open it"},
}};

void help_row(const Ui& ui, std::string_view keys, std::string_view effect) {
    ImGui::Dummy({ui.px(310), ui.px(17)});
    const Area area = last_item_area();
    paint_text(ui.regular, area.min(), palette::accent, keys);
    paint_text(ui.regular, {area.left + ui.px(92), area.top}, palette::text, effect);
}

void help_group(const Workspace& work, std::string_view group) {
    heading(work.ui, group);
    for (const Shortcut& shortcut : all_shortcuts()) {
        if (shortcut.group == group && !shortcut.keys.empty() &&
            (shortcut.in_kiosk || !work.kiosk)) {
            help_row(work.ui, shortcut.keys, shortcut.effect);
        }
    }
}

} // namespace

void draw_tour(Workspace& work, float top) {
    if (!work.tour_step) {
        return;
    }
    Ui& ui = work.ui;
    const std::size_t index = *work.tour_step;
    const TourStep& step = tour_steps()[index];
    const bool last = index + 1 == tour_steps().size();
    const float width = ui.px(work.kiosk ? 330 : 270);
    const ImVec2 size{(width - 2 * ImGui::GetStyle().ItemSpacing.x) / 3,
                      ui.px(work.kiosk ? 44 : 28)};

    begin_card("tour card", {work.layout.picture.left + ui.px(10), top}, {0, 0},
               {ui.px(16), ui.px(14)});
    text_line(ui.small, palette::dim,
              fmt::format("Tour, {} of {}", index + 1, tour_steps().size()));
    text_line(ui.large, palette::text, step.title);
    paragraph(ui.regular, palette::text, step.text, width);
    ImGui::Dummy({0, 0});
    if (button(ui, "tour:end", "Leave", Look::quiet, size)) {
        end_tour(work);
    }
    ImGui::SameLine();
    if (index == 0) {
        ImGui::Dummy(size);
    } else if (button(ui, "tour:back", "Back", Look::plain, size)) {
        go_to_tour_step(work, index - 1);
    }
    ImGui::SameLine();
    if (button(ui, "tour:next", last ? "Done" : "Next", Look::chosen, size)) {
        go_to_tour_step(work, index + 1);
    }
    ImGui::End();
}

void draw_help(Workspace& work) {
    if (!work.help_shown) {
        return;
    }
    Ui& ui = work.ui;
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowFocus();
    ImGui::PushStyleColor(ImGuiCol_WindowBg, palette::card);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(16), ui.px(4)});
    begin_card("help card", {screen.x / 2, screen.y / 2}, {0.5F, 0.5F}, {ui.px(24), ui.px(18)});
    text_line(ui.large, palette::text, "Mouse and keys");
    ImGui::SameLine(ui.px(636));
    if (icon_button(ui, "help:close", Icon::close, ui.px(24)) ||
        (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !ImGui::IsWindowHovered())) {
        work.help_shown = false;
    }
    ImGui::BeginGroup();
    heading(ui, "Mouse");
    for (const auto& [gesture, effect] : mouse_help) {
        if (!work.kiosk || !gesture.starts_with("Drop")) {
            help_row(ui, gesture, effect);
        }
    }
    help_group(work, "Time");
    help_group(work, "Birds");
    ImGui::EndGroup();
    ImGui::SameLine();
    ImGui::BeginGroup();
    help_group(work, "View");
    help_group(work, "Window");
    ImGui::EndGroup();
    ImGui::End();
    ImGui::PopStyleVar();
    ImGui::PopStyleColor();
}

} // namespace murmuration
