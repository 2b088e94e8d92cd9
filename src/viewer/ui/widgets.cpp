#include "viewer/ui/widgets.hpp"

#include <algorithm>
#include <cmath>
#include <imgui_stdlib.h>

namespace murmuration {
namespace {

constexpr ImGuiWindowFlags fixed_window =
    ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoSavedSettings |
    ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoNav;

void paint_button_face(Look look) {
    ImU32 colour = look == Look::plain ? palette::field : palette::clear;
    if (look == Look::chosen) {
        colour = palette::accent;
    } else if (ImGui::IsItemHovered()) {
        colour = ImGui::IsItemActive() ? palette::faint : palette::hovered;
    }
    ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                              colour, ImGui::GetStyle().FrameRounding);
}

void paint_icon(const Ui& ui, Icon icon, ImVec2 centre, ImU32 colour) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto at = [&](float x, float y) {
        return ImVec2{std::round(centre.x) + ui.px(x), std::round(centre.y) + ui.px(y)};
    };
    switch (icon) {
    case Icon::play:
        list.AddTriangleFilled(at(-4, -6), at(6, 0), at(-4, 6), colour);
        break;
    case Icon::pause:
        list.AddRectFilled(at(-5, -6), at(-2, 6), colour);
        list.AddRectFilled(at(2, -6), at(5, 6), colour);
        break;
    case Icon::step:
        list.AddTriangleFilled(at(-5, -5), at(3, 0), at(-5, 5), colour);
        list.AddRectFilled(at(3, -5), at(5, 5), colour);
        break;
    case Icon::restart:
        paint_text(ui.strong, centre, colour, "↺", {0.5F, 0.5F});
        break;
    case Icon::help:
        paint_text(ui.strong, centre, colour, "?", {0.5F, 0.5F});
        break;
    case Icon::close:
        list.AddLine(at(-4, -4), at(4, 4), colour, 1.4F * ui.scale());
        list.AddLine(at(-4, 4), at(4, -4), colour, 1.4F * ui.scale());
        break;
    }
}

/// It points down, or else to the right.
void paint_chevron(const Ui& ui, ImVec2 centre, bool down) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for (const ImVec2 point : {ImVec2{-4, -2}, ImVec2{0, 2}, ImVec2{4, -2}}) {
        list.PathLineTo({centre.x + ui.px(down ? point.x : point.y),
                         centre.y + ui.px(down ? point.y : point.x)});
    }
    list.PathStroke(palette::dim, 0, 1.5F * ui.scale());
}

} // namespace

bool button(Ui& ui, const std::string& name, std::string_view label, Look look, ImVec2 size) {
    ImFont* font = ImGui::GetFont();
    const bool pressed = touch_area(ui, name,
                                    {size.x > 0 ? size.x : text_width(font, label) + ui.px(20),
                                     size.y > 0 ? size.y : ImGui::GetFrameHeight()});
    paint_button_face(look);
    paint_text(font, last_item_area().centre(),
               look == Look::chosen ? palette::panel : palette::text, label, {0.5F, 0.5F});
    return pressed;
}

bool icon_button(Ui& ui, const std::string& name, Icon icon, float side) {
    const bool pressed = touch_area(ui, name, {side, side});
    paint_button_face(Look::quiet);
    paint_icon(ui, icon, last_item_area().centre(),
               icon == Icon::close ? palette::dim : palette::text);
    return pressed;
}

bool toggle(Ui& ui, const std::string& name, bool on) {
    const bool pressed = touch_area(ui, name, {ui.px(32), ui.px(22)});
    const Area area = last_item_area();
    const float y = area.centre().y;
    const float radius = ui.px(8);
    const ImU32 idle = ImGui::IsItemHovered() ? palette::faint : palette::hovered;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled({area.left, y - radius}, {area.right, y + radius},
                       on ? palette::accent : idle, radius);
    list.AddCircleFilled({on ? area.right - radius : area.left + radius, y}, ui.px(6),
                         on ? palette::panel : palette::dim);
    return pressed;
}

std::optional<float> slider(Ui& ui, const std::string& name, float place, float width, ImU32 fill,
                            std::optional<float> notch) {
    touch_area(ui, name, {width, ui.px(16)});
    const Area area = last_item_area();
    const float radius = ui.px(6);
    const float length = std::max(area.width() - 2 * radius, 1.0F);
    std::optional<float> dragged;
    if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) {
        place = std::clamp((ImGui::GetMousePos().x - area.left - radius) / length, 0.0F, 1.0F);
        dragged = place;
    }
    if (!ImGui::IsItemVisible()) {
        return dragged;
    }
    const auto x_of = [&](float at) { return area.left + radius + at * length; };
    const float y = area.centre().y;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled({area.left, y - ui.px(1)}, {area.right, y + ui.px(2)}, palette::field);
    list.AddRectFilled({area.left, y - ui.px(1)}, {x_of(place), y + ui.px(2)}, fill);
    if (notch) {
        list.AddRectFilled({x_of(*notch) - ui.px(1), y - ui.px(4)},
                           {x_of(*notch) + ui.px(1), y + ui.px(5)}, palette::faint);
    }
    const bool hot = ImGui::IsItemHovered() || ImGui::IsItemActive();
    list.AddCircleFilled({x_of(place), y + 0.5F}, hot ? ui.px(7) : radius - 0.5F, palette::text);
    return dragged;
}

std::optional<std::string> typed_field(Ui& ui, const std::string& name, const std::string& shown,
                                       float width) {
    std::string text = shown;
    ImGui::SetNextItemWidth(width);
    ImGui::InputText(("##" + name).c_str(), &text, ImGuiInputTextFlags_AutoSelectAll);
    ui.name_item(name);
    // A click into another field starts that one before this one has ended, so only edits count.
    if (ImGui::IsItemEdited()) {
        ui.typed = text;
    }
    if (ImGui::IsItemDeactivatedAfterEdit() && ui.typed != shown) {
        return ui.typed;
    }
    return std::nullopt;
}

bool text_field(Ui& ui, const std::string& name, std::string& text, float width, const char* hint) {
    ImGui::SetNextItemWidth(width);
    ImGui::InputTextWithHint(("##" + name).c_str(), hint, &text, ImGuiInputTextFlags_AutoSelectAll);
    ui.name_item(name);
    return ImGui::IsItemDeactivated() &&
           (is_key_pressed(ImGuiKey_Enter) || is_key_pressed(keypad_enter));
}

bool begin_menu(Ui& ui, const std::string& name, std::string_view shown, float width, Look look) {
    const std::string popup = name + " menu";
    if (touch_area(ui, name, {width, ImGui::GetFrameHeight()})) {
        ImGui::OpenPopup(popup.c_str());
    }
    paint_button_face(look);
    const Area area = last_item_area();
    const float y = area.centre().y;
    paint_text(ui.regular, {area.left + ui.px(8), y}, palette::text,
               fit_text(ui.regular, shown, width - ui.px(28)), {0, 0.5F});
    paint_chevron(ui, {area.right - ui.px(12), y}, true);
    if (!ImGui::IsPopupOpen(popup.c_str())) {
        return false;
    }
    const float below = ImGui::GetIO().DisplaySize.y - area.bottom;
    const bool upward = below < ui.px(260) && below < area.top;
    ImGui::SetNextWindowPos({area.left, upward ? area.top - ui.px(3) : area.bottom + ui.px(3)},
                            ImGuiCond_Always, {0, upward ? 1.0F : 0.0F});
    ImGui::SetNextWindowSizeConstraints({width, 0},
                                        {FLT_MAX, (upward ? area.top : below) - ui.px(12)});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(10), ui.px(8)});
    const bool open = ImGui::BeginPopup(popup.c_str(), ImGuiWindowFlags_NoMove);
    ImGui::PopStyleVar();
    return open;
}

bool menu_entry(Ui& ui, const std::string& name, std::string_view label, bool chosen) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float width = std::max(text_width(ui.regular, label), ImGui::GetContentRegionAvail().x);
    const bool pressed = ImGui::Selectable(("##" + name).c_str(), false, 0, {width, ui.px(18)});
    ui.name_item(name);
    paint_text(ui.regular, {corner.x, corner.y + ui.px(1)},
               chosen ? palette::accent : palette::text, label);
    return pressed;
}

bool fold(Ui& ui, const std::string& name, std::string_view label, bool open_at_first,
          bool marked) {
    bool& open = *ImGui::GetStateStorage()->GetBoolRef(ImGui::GetID(name.c_str()), open_at_first);
    if (touch_area(ui, name, {ImGui::GetContentRegionAvail().x, ui.px(28)})) {
        open = !open;
    }
    const Area area = last_item_area();
    const float y = area.centre().y + ui.px(2);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(area.min(), {area.right, area.top + 1}, palette::rule);
    paint_text(ui.strong, {area.left, y}, ImGui::IsItemHovered() ? palette::accent : palette::text,
               label, {0, 0.5F});
    if (marked) {
        list.AddCircleFilled({area.left + text_width(ui.strong, label) + ui.px(9), y + 1}, ui.px(3),
                             palette::accent);
    }
    paint_chevron(ui, {area.right - ui.px(6), y}, open);
    return open;
}

void begin_pane(const char* name, const Area& area, ImVec2 padding) {
    ImGui::SetNextWindowPos(area.min());
    ImGui::SetNextWindowSize({area.width(), area.height()});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
    ImGui::Begin(name, nullptr,
                 fixed_window | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoScrollWithMouse);
    ImGui::PopStyleVar();
}

void begin_card(const char* name, ImVec2 place, ImVec2 pivot, ImVec2 padding,
                ImGuiWindowFlags more_flags) {
    ImGui::SetNextWindowPos(place, ImGuiCond_Always, pivot);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
    ImGui::Begin(name, nullptr, fixed_window | ImGuiWindowFlags_AlwaysAutoResize | more_flags);
    ImGui::PopStyleVar();
}

bool touch_area(Ui& ui, const std::string& name, ImVec2 size) {
    const bool pressed =
        ImGui::InvisibleButton(name.c_str(), {std::max(size.x, 1.0F), std::max(size.y, 1.0F)});
    ui.name_item(name);
    return pressed;
}

} // namespace murmuration
