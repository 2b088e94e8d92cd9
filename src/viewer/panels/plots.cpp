#include "viewer/panels/plots.hpp"

#include "viewer/panels/panels.hpp"
#include "viewer/session/plot_choice.hpp"
#include "viewer/ui/chart.hpp"
#include "viewer/ui/tooltip.hpp"
#include "viewer/ui/wording.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

/// The stretch of time that the plots show. It grows to its full length, and then scrolls.
Range plotted_time(const Session& session) {
    constexpr double first_length = 10; // s
    const double length = session.view().plot_duration;
    const double start = session.history().rows().front().time;
    double end = start + std::min(length, first_length);
    if (const auto& timeline = session.info().timeline; timeline && timeline->high > start) {
        end = std::min(end, timeline->high);
    }
    end = std::max({end, session.scene.time(), session.history().rows().back().time});
    return {std::max(start, end - length), end};
}

/// Ticks where a parameter changed. Returns the change under the pointer.
const History::Change* change_ticks(const Workspace& work, const LiveChart& chart, Range time) {
    const Area& inside = chart.inside();
    const History::Change* pointed = nullptr;
    for (const History::Change& change : work.session.history().changes()) {
        if (change.time < time.low) {
            continue;
        }
        const float x = std::round(chart.place(change.time, 0).x);
        ImDrawList& list = *ImGui::GetWindowDrawList();
        list.AddRectFilled({x, inside.top}, {x + 1, inside.bottom}, IM_COL32(112, 86, 62, 255));
        list.AddRectFilled({x - 1, inside.bottom - work.ui.px(6)}, {x + 2, inside.bottom},
                           palette::accent);
        if (std::abs(ImGui::GetMousePos().x - x) <= work.ui.px(4)) {
            pointed = &change;
        }
    }
    return pointed;
}

const History::Change* draw_series(Workspace& work, const Metric& metric, const Area& area) {
    const History& history = work.session.history();
    if (history.rows().empty()) {
        return nullptr;
    }
    const Range time = plotted_time(work.session);
    const std::size_t column = metric_index(metric.key);
    std::vector<double> x;
    std::vector<double> y;
    std::size_t first = history.first_at(time.low);
    if (first > 0 && first < history.rows().size() && history.rows()[first].follows_on) {
        --first; // so that the line comes in from the edge
    }
    for (std::size_t i = first; i < history.rows().size(); ++i) {
        const History::Row& row = history.rows()[i];
        if (!row.follows_on) {
            x.push_back(row.time);
            y.push_back(NAN);
        }
        x.push_back(row.time);
        y.push_back(row.values[column]);
    }
    if (!extent_of(y)) {
        paint_plot_note(work.ui, area, "No value for these birds");
        return nullptr;
    }

    const LiveChart chart(work.ui, area, time, "s", extent_of(y, metric.field).value_or(Range{}));
    if (metric.field) {
        chart.band(*metric.field, palette::field_range);
    }
    chart.grid();
    if (metric.field) {
        const float top = chart.place(0, metric.field->high).y;
        paint_text(work.ui.small,
                   {chart.inside().left + work.ui.px(4),
                    std::min(top, chart.inside().bottom - font_size(work.ui.small))},
                   palette::field_text, "Rome");
    }
    const History::Change* pointed = change_ticks(work, chart, time);
    chart.line(x, y, palette::curve);
    return pointed;
}

void draw_plot(Workspace& work, const std::string& key, ImVec2 size) {
    Ui& ui = work.ui;
    Session& session = work.session;
    backdrop_button(key.c_str(), size);
    ui.name_item("chart:" + key);
    if (!ImGui::IsItemVisible()) {
        return;
    }
    const Area whole = last_item_area();
    const Area area{whole.left + ui.px(12), whole.top + ui.px(9), whole.right - ui.px(12),
                    whole.bottom - ui.px(6)};
    const Area body{area.left, area.top + ui.px(20), area.right, area.bottom};
    const bool hovered = ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
                         ImGui::IsMouseHoveringRect(whole.min(), whole.max());
    const float right = area.right - (hovered ? ui.px(20) : 0);

    std::string label;
    std::string figure;
    if (const CurvePlot* curve = find_curve_plot(key)) {
        label = curve->label;
        draw_curve(work, key, body);
        tooltip(ui, curve->label, curve->help);
    } else {
        const Metric& metric = metric_table()[metric_index(key)];
        label = label_of(metric.label);
        figure = live_figure(session, metric);
        const History::Change* change = draw_series(work, metric, body);
        if (change != nullptr && hovered) {
            show_tooltip(ui, "", fmt::format("{} = {}", change->key, change->value),
                         fmt::format("Changed at {:.1f} s.", change->time));
        } else {
            metric_tooltip(ui, metric);
        }
    }
    const float room = right - area.left - text_width(ui.strong, figure) - ui.px(6);
    paint_text(ui.small, {area.left, area.top + ui.px(2)}, palette::text,
               fit_text(ui.small, label, room));
    paint_text(ui.strong, {right, area.top}, palette::text, figure, {1, 0});

    if (hovered) {
        ImGui::SetCursorScreenPos({right + ui.px(4), area.top - ui.px(2)});
        if (icon_button(ui, "close:" + key, Icon::close, ui.px(20))) {
            session.set(ViewSettings::plots_key, toggle_plot(session.plots(), key));
        }
    }
}

} // namespace

std::string live_figure(const Session& session, const Metric& metric) {
    const Measurement& measurement = session.measurement();
    const std::optional<double> value =
        measurement.values.empty() ? std::nullopt : measurement[metric.key];
    return with_unit(value && metric.whole ? count_text(std::llround(*value))
                                           : figure_text(value, 3),
                     metric.unit);
}

void metric_tooltip(const Ui& ui, const Metric& metric) {
    if (!wants_tooltip()) {
        return;
    }
    std::string footnote = fmt::format("Column {}.", metric.key);
    if (metric.field) {
        footnote += fmt::format(" Ten flocks over Rome ranged from {:g} to {} (Ballerini et al. "
                                "2008).",
                                metric.field->low,
                                with_unit(fmt::format("{:g}", metric.field->high), metric.unit));
    }
    show_tooltip(ui, label_of(metric.label), metric.help, footnote);
}

void paint_plot_note(const Ui& ui, const Area& area, std::string_view note) {
    paint_text(ui.small, area.centre(), palette::dim, note, {0.5F, 0.5F});
}

void draw_plots(Workspace& work) {
    const Layout& layout = work.layout;
    if (layout.plots.is_empty()) {
        return;
    }
    begin_pane("plots", layout.plots, {0, 0});
    ImGui::BeginChild("grid");
    const ImVec2 size{
        std::max(ImGui::GetContentRegionAvail().x / static_cast<float>(layout.plot_columns), 1.0F),
        layout.plot_height};
    const std::vector<std::string> plots = work.session.plots(); // closing one changes the list
    int index = 0;
    for (const std::string& key : plots) {
        const int row = index / layout.plot_columns;
        const int column = index++ % layout.plot_columns;
        ImGui::SetCursorPos(
            {std::floor(static_cast<float>(column) * size.x), static_cast<float>(row) * size.y});
        draw_plot(work, key, size);
    }
    ImGui::EndChild();
    ImGui::End();
}

} // namespace murmuration
