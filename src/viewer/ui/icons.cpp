#include "viewer/ui/icons.hpp"

#include <cmath>

namespace murmuration {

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

void paint_chevron(const Ui& ui, ImVec2 centre, bool down) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for (const ImVec2 point : {ImVec2{-4, -2}, ImVec2{0, 2}, ImVec2{4, -2}}) {
        list.PathLineTo({centre.x + ui.px(down ? point.x : point.y),
                         centre.y + ui.px(down ? point.y : point.x)});
    }
    list.PathStroke(palette::dim, 0, 1.5F * ui.scale());
}

} // namespace murmuration
