#include "viewer/ui/tooltip.hpp"

#include "viewer/ui/text.hpp"

#include <imgui_internal.h>

namespace murmuration {

bool wants_tooltip() {
    constexpr float rest = 0.45F; // s
    return ImGui::IsItemHovered() && !ImGui::IsAnyItemActive() &&
           ImGui::GetCurrentContext()->HoveredIdNotActiveTimer > rest;
}

void show_tooltip(const Ui& ui, std::string_view title, std::string_view body,
                  std::string_view footnote) {
    const float width = ui.px(300);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(12), ui.px(10)});
    ImGui::BeginTooltip();
    paragraph(ui.strong, palette::text, title, width);
    paragraph(ui.regular, palette::text, body, width);
    paragraph(ui.small, palette::dim, footnote, width);
    ImGui::EndTooltip();
    ImGui::PopStyleVar();
}

void tooltip(const Ui& ui, std::string_view title, std::string_view body) {
    if (wants_tooltip()) {
        show_tooltip(ui, title, body);
    }
}

} // namespace murmuration
