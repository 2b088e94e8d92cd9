#include "viewer/input/actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/session/tour.hpp"

#include <fmt/format.h>

namespace murmuration {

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

} // namespace murmuration
