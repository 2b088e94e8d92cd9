#pragma once

#include "viewer/panels/workspace.hpp"

namespace murmuration {

/// The newest value with its unit, or "–".
std::string live_figure(const Session& session, const Metric& metric);
/// Explains the metric while the pointer rests on the last widget.
void metric_tooltip(const Ui& ui, const Metric& metric);

/// Draws one of curve_plots.
void draw_curve(Workspace& work, std::string_view key, const Area& area);
/// Stands in for a plot with nothing to show.
void paint_plot_note(const Ui& ui, const Area& area, std::string_view note);

} // namespace murmuration
