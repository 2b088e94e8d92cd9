#include "viewer/panels/panels.hpp"

#include <algorithm>
#include <cmath>

namespace murmuration {

Layout lay_out(const Workspace& work, float width, float height) {
    Layout layout{.picture = {0, 0, width, height}};
    if (!work.panels_shown || work.kiosk) {
        return layout;
    }
    const Ui& ui = work.ui;
    layout.sidebar = {0, 0, std::min(ui.px(310), width), height};
    layout.picture.left = layout.sidebar.right;

    const auto plots = static_cast<int>(work.session.plots().size());
    if (plots == 0) {
        return layout;
    }
    const int most_columns = std::max(1, static_cast<int>(layout.picture.width() / ui.px(225)));
    const int rows = (plots + most_columns - 1) / most_columns;
    layout.plot_columns = (plots + rows - 1) / rows;
    layout.plot_height = ui.px(rows == 1 ? 146 : 132);
    const float most_rows = std::max(1.0F, std::floor(0.42F * height / layout.plot_height));
    layout.picture.bottom -= std::min(static_cast<float>(rows), most_rows) * layout.plot_height;
    layout.plots = {layout.picture.left, layout.picture.bottom, width, height};
    return layout;
}

Attention attention_of(const Workspace& work) {
    // Hidden plots go on filling, so that their history is whole when they come back.
    return {.plots = !work.kiosk,
            .all_metrics = !work.layout.sidebar.is_empty() && work.tab == Tab::measure,
            .minimised = work.minimised};
}

void draw_panels(Workspace& work) {
    const Area& picture = work.layout.picture;
    const float margin = work.ui.px(10);
    work.ui.named.clear();
    work.ui.name_area("picture", picture);

    float top = picture.top + margin;
    float floor = picture.bottom - margin;
    if (work.panels_shown && work.kiosk) {
        floor = draw_kiosk_bar(work, floor - margin);
    } else if (work.panels_shown) {
        draw_sidebar(work);
        draw_plots(work);
        draw_toolbar(work);
        top += work.ui.px(44);
        if (work.session.is_recording()) {
            floor = draw_timeline(work, floor);
        }
    }
    draw_tour(work, top);
    draw_labels(work, draw_inspector(work, top));
    draw_legend(work, floor);
    draw_notices(work, draw_badges(work, floor));
    draw_failure(work);
    draw_help(work);
    work.dialog.draw(work);
}

} // namespace murmuration
