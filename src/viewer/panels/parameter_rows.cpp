#include "viewer/panels/parameter_rows.hpp"

#include "viewer/ui/slider_scale.hpp"
#include "viewer/ui/tooltip.hpp"
#include "viewer/ui/wording.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

constexpr float row_height = 22;
constexpr float value_width = 64;
constexpr float unit_width = 42;
constexpr float menu_width = 112;

std::string value_text(const Value& value) {
    if (const auto* number = std::get_if<double>(&value)) {
        return fmt::format("{:.6g}", *number);
    }
    const auto* text = std::get_if<std::string>(&value);
    return text != nullptr ? *text : to_text(value);
}

/// The label and symbol at the start of a row, as a widget that can have a tooltip.
void row_label(Ui& ui, const std::string& name, std::string_view label, std::string_view symbol,
               float width, ImU32 colour) {
    touch_area(ui, name, {width, ui.px(row_height)});
    const Area area = last_item_area();
    const std::string shown = fit_text(ui.regular, label, width);
    const float after = text_width(ui.regular, shown) + ui.px(6);
    paint_text(ui.regular, {area.left, area.centre().y}, colour, shown, {0, 0.5F});
    if (after + text_width(ui.small, symbol) <= width) {
        paint_text(ui.small, {area.left + after, area.centre().y + 1}, palette::dim, symbol,
                   {0, 0.5F});
    }
}

void paint_unit(const Ui& ui, float right, std::string_view unit) {
    const float left = right - std::max(ui.px(unit_width - 5), text_width(ui.small, unit));
    paint_text(ui.small, {left, last_item_area().centre().y + 1}, palette::dim, unit, {0, 0.5F});
}

float room_for_unit(const Ui& ui, std::string_view unit) {
    return std::max(ui.px(unit_width), text_width(ui.small, unit) + ui.px(5));
}

/// One parameter being drawn. `value` is a copy, since an edit changes the section.
struct RowEditor {
    Workspace& work;
    const Parameter& parameter;
    std::string key;
    Value value;
    float width = ImGui::GetContentRegionAvail().x;
    float right = ImGui::GetCursorScreenPos().x + width;

    bool changed() const { return value != parameter.default_value; }

    /// Leaves the cursor where a control of `control_width` begins.
    void label(float control_width) const {
        Ui& ui = work.ui;
        const float reset_width = changed() ? ui.px(row_height) : 0;
        std::string title = label_of(parameter.key);
        row_label(ui, "label:" + key, title, parameter.symbol,
                  width - control_width - reset_width - ui.px(2),
                  changed() ? palette::accent : palette::text);
        if (wants_tooltip()) {
            title += parameter.symbol.empty() ? "" : "  " + std::string(parameter.symbol);
            show_tooltip(ui, title, parameter.help,
                         fmt::format("{} is {}. Default: {}.", key, allowed_values(parameter),
                                     value_text(parameter.default_value)));
        }
        if (changed()) {
            ImGui::SameLine(0, 0);
            if (icon_button(ui, "reset:" + key, Icon::restart, reset_width)) {
                work.session.set(key, parameter.default_value);
            }
            tooltip(ui, "", "Reset to " + value_text(parameter.default_value));
        }
        ImGui::SameLine(0, ui.px(2));
    }

    void field(float field_width) const {
        if (const auto typed =
                typed_field(work.ui, "value:" + key, value_text(value), field_width)) {
            work.session.set_typed(key, *typed);
        }
    }

    void number() const {
        Ui& ui = work.ui;
        label(ui.px(value_width) + room_for_unit(ui, parameter.unit));
        field(ui.px(value_width));
        paint_unit(ui, right, parameter.unit);
        ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ui.px(5));
        const SliderScale scale(parameter);
        const auto place = [&](const Value& of) {
            return static_cast<float>(scale.place_of(number_in(of)));
        };
        if (const auto dragged = slider(ui, "slider:" + key, place(value), width,
                                        changed() ? palette::accent : palette::faint,
                                        place(parameter.default_value))) {
            work.session.set(key, scale.value_at(*dragged));
        }
    }

    void flag() const {
        label(work.ui.px(32));
        if (toggle(work.ui, "toggle:" + key, std::get<bool>(value))) {
            work.session.set(key, !std::get<bool>(value));
        }
    }

    void text() const {
        Ui& ui = work.ui;
        label(ui.px(menu_width));
        if (parameter.choices.empty()) {
            field(ui.px(menu_width));
            return;
        }
        const auto& chosen = std::get<std::string>(value);
        if (begin_menu(ui, "menu:" + key, label_of(chosen), ui.px(menu_width))) {
            for (const std::string_view choice : parameter.choices) {
                if (menu_entry(ui, fmt::format("{}={}", key, choice), label_of(choice),
                               choice == chosen)) {
                    work.session.set(key, std::string(choice));
                }
            }
            ImGui::EndPopup();
        }
    }

    void rows() const {
        Ui& ui = work.ui;
        label(0);
        ImGui::NewLine();
        paragraph(ui.small, palette::dim, parameter.help);
        const auto& present = std::get<Rows>(value);
        const float gap = ui.px(4);
        const float cell =
            (width - ui.px(row_height)) / static_cast<float>(parameter.row_width) - gap;
        for (std::size_t row = 0; row < present.size(); ++row) {
            for (std::size_t column = 0; column < parameter.row_width; ++column) {
                const std::string name = fmt::format("value:{}[{}][{}]", key, row, column);
                if (auto typed = typed_field(ui, name, value_text(present[row][column]), cell)) {
                    work.session.set_cell(key, row, column, *typed);
                }
                ImGui::SameLine(0, gap);
            }
            if (icon_button(ui, fmt::format("remove:{}[{}]", key, row), Icon::close,
                            ui.px(row_height))) {
                Rows fewer = present;
                fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(row));
                work.session.set(key, fewer);
            }
        }
    }
};

} // namespace

void derived_row(Ui& ui, const Section& section, const DerivedParameter& derived) {
    const float width = ImGui::GetContentRegionAvail().x;
    const float right = ImGui::GetCursorScreenPos().x + width;
    const float figure_width = ui.px(value_width) + room_for_unit(ui, derived.unit);
    const std::string label = label_of(derived.label);
    row_label(ui, "derived:" + section.full_key(derived.label), label, derived.symbol,
              width - figure_width, palette::dim);
    if (wants_tooltip()) {
        show_tooltip(ui, label, derived.help, "It follows from the other values.");
    }
    paint_text(ui.regular, {right - figure_width + ui.px(8), last_item_area().centre().y},
               palette::dim, figure_text(derived.value(section)), {0, 0.5F});
    paint_unit(ui, right, derived.unit);
}

void parameter_row(Workspace& work, const Section& section, const Parameter& parameter) {
    const RowEditor row{work, parameter, section.full_key(parameter.key),
                        section.get(parameter.key)};
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {work.ui.px(7), work.ui.px(3)});
    if (std::holds_alternative<bool>(row.value)) {
        row.flag();
    } else if (std::holds_alternative<std::string>(row.value)) {
        row.text();
    } else if (std::holds_alternative<Rows>(row.value)) {
        row.rows();
    } else {
        row.number();
    }
    ImGui::PopStyleVar();
}

void parameter_row(Workspace& work, std::string_view view_key) {
    parameter_row(work, work.session.view_section(), work.session.settings().parameter(view_key));
}

} // namespace murmuration
