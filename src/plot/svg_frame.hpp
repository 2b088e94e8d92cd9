#pragma once

#include "plot/axis_scale.hpp"

#include <string_view>

namespace murmuration {

/// A chart's outer parts, around the area in which its data are drawn. Lengths are in pixels.
struct SvgFrame {
    static constexpr double width = 560;
    static constexpr double height = 370;

    double left = 64;
    double right = width - 18;
    double top = 40;
    double bottom = height - 48;

    double inner_width() const { return right - left; }
    double inner_height() const { return bottom - top; }
    /// Moves the edges inwards so that the ticks' texts fit.
    void make_room(std::span<const AxisTick> x, std::span<const AxisTick> y);

    std::string grid(std::span<const AxisTick> x, std::span<const AxisTick> y) const;
    std::string axes(std::string_view x_label, std::span<const AxisTick> x,
                     std::string_view y_label, std::span<const AxisTick> y) const;
    /// Clips content whose origin is the area's top left corner.
    std::string area(std::string_view content) const;
    static std::string document(std::string_view title, std::string_view content);
};

/// A guess at the width of plain text in the charts' font.
double svg_text_width(std::string_view text);
/// Plain text, cut short where it would be wider than `room`.
std::string svg_text(double x, double y, std::string_view text, std::string_view attributes = {},
                     double room = SvgFrame::width - 24);

std::string plot_svg(const Plot& plot);
std::string heat_map_svg(const HeatMap& map);

} // namespace murmuration
