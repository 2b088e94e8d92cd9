#include "core/mean.hpp"
#include "plot/readable_number.hpp"
#include "plot/svg_frame.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>

namespace murmuration {
namespace {

constexpr int heat_levels = 48;
constexpr std::size_t most_labelled_cells = 12;

/// From dark blue to yellow, rising evenly in lightness, so that it reads without hue.
std::string heat_colour(int level) {
    constexpr std::array<std::array<double, 3>, 5> stops{
        {{20, 20, 70}, {40, 80, 145}, {40, 145, 155}, {135, 200, 120}, {252, 240, 130}}};
    const double place = (level + 0.5) / heat_levels * (stops.size() - 1);
    const auto low = static_cast<std::size_t>(place);
    const auto channel = [&](std::size_t c) {
        return std::lround(std::lerp(stops.at(low)[c], stops.at(low + 1)[c], place - low));
    };
    return fmt::format("#{:02x}{:02x}{:02x}", channel(0), channel(1), channel(2));
}

/// Cells are equally wide whatever their values: a few are each labelled, many get round ticks.
std::vector<AxisTick> cell_ticks(const PlotAxis& axis, const std::vector<double>& centres) {
    const auto count = static_cast<double>(centres.size());
    std::vector<AxisTick> ticks;
    if (centres.size() <= most_labelled_cells || !axis.categories.empty()) {
        const std::vector<std::string> texts =
            axis.categories.empty() ? tick_texts(centres) : axis.categories;
        for (std::size_t i = 0; i < std::min(texts.size(), centres.size()); ++i) {
            ticks.push_back({(i + 0.5) / count, texts[i]});
        }
        return ticks;
    }
    const std::vector<double> values = AxisScale({}, centres, 0).round_values(6);
    const std::vector<std::string> texts = tick_texts(values);
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto above = std::lower_bound(centres.begin() + 1, centres.end() - 1, values[i]);
        const double between = (values[i] - above[-1]) / (*above - above[-1]);
        const auto cell = static_cast<double>(above - centres.begin());
        if (std::isfinite(between)) {
            ticks.push_back({(cell - 0.5 + between) / count, texts[i]});
        }
    }
    return ticks;
}

struct HeatCells {
    std::size_t columns;
    std::size_t rows;
    std::vector<double> values;
};

/// Averages cells that would be smaller than about three pixels, which bounds the file's size.
HeatCells visible_cells(const HeatMap& map) {
    HeatCells cells{std::min<std::size_t>(map.x.size(), 160),
                    std::min<std::size_t>(map.y.size(), 96)};
    std::vector<Mean> means(cells.columns * cells.rows);
    for (std::size_t i = 0; i < std::min(map.values.size(), map.x.size() * map.y.size()); ++i) {
        const std::size_t column = i % map.x.size() * cells.columns / map.x.size();
        const std::size_t row = i / map.x.size() * cells.rows / map.y.size();
        means[row * cells.columns + column].add(map.values[i]);
    }
    for (const Mean& mean : means) {
        cells.values.push_back(mean.value());
    }
    return cells;
}

std::string cells_svg(const HeatCells& cells, const AxisScale& scale, const SvgFrame& frame) {
    const double width = frame.inner_width() / cells.columns;
    const double height = frame.inner_height() / cells.rows;
    std::array<std::string, heat_levels> paths;
    std::string numbers;
    for (std::size_t i = 0; i < cells.values.size(); ++i) {
        const double share = scale.share(cells.values[i]);
        if (std::isnan(share)) {
            continue;
        }
        const std::size_t column = i % cells.columns;
        const std::size_t from_top = cells.rows - 1 - i / cells.columns;
        const double level = std::clamp(share * heat_levels, 0.0, heat_levels - 1.0);
        paths.at(static_cast<std::size_t>(level)) +=
            fmt::format("M{} {}h1v1h-1z", column, from_top);
        if (width > 40 && height > 16) {
            numbers += svg_text((column + 0.5) * width, (from_top + 0.5) * height + 4,
                                readable_number(cells.values[i], width > 60 ? 3 : 2),
                                fmt::format(R"(text-anchor="middle" font-size="11" fill="{}")",
                                            share < 0.55 ? "#fff" : "#111"));
        }
    }
    std::string out;
    for (int level = 0; level < heat_levels; ++level) {
        if (const std::string& path = paths.at(level); !path.empty()) {
            out += fmt::format("<path d=\"{}\" fill=\"{}\"/>\n", path, heat_colour(level));
        }
    }
    return out.empty() ? out
                       : fmt::format("<g transform=\"scale({:.4f} {:.4f})\" "
                                     "shape-rendering=\"crispEdges\">\n{}</g>{}",
                                     width, height, out, numbers);
}

std::string colour_bar_svg(const PlotAxis& axis, const AxisScale& scale, const SvgFrame& frame) {
    std::string out;
    const double step = frame.inner_height() / heat_levels;
    for (int level = 0; level < heat_levels; ++level) {
        out += fmt::format(R"(<rect x="{}" y="{:.1f}" width="12" height="{:.1f}" fill="{}"/>)",
                           frame.right + 10, frame.bottom - (level + 1) * step, step + 0.6,
                           heat_colour(level));
    }
    for (const AxisTick& tick : scale.ticks(5)) {
        out += svg_text(frame.right + 26, frame.bottom - tick.share * frame.inner_height() + 4,
                        tick.text);
    }
    return out + svg_text(-(frame.top + frame.bottom) / 2, SvgFrame::width - 6, axis.label,
                          "text-anchor=\"middle\" transform=\"rotate(-90)\"",
                          SvgFrame::height - 40);
}

} // namespace

std::string heat_map_svg(const HeatMap& map) {
    const std::vector<AxisTick> x_ticks = cell_ticks(map.x_axis, map.x);
    const std::vector<AxisTick> y_ticks = cell_ticks(map.y_axis, map.y);
    SvgFrame frame{.right = SvgFrame::width - 100};
    frame.make_room(x_ticks, y_ticks);
    const HeatCells cells = visible_cells(map);
    const AxisScale scale(map.colour_axis, cells.values, 0);
    return SvgFrame::document(map.title,
                              frame.area(cells_svg(cells, scale, frame)) +
                                  frame.axes(map.x_axis.label, x_ticks, map.y_axis.label, y_ticks) +
                                  colour_bar_svg(map.colour_axis, scale, frame));
}

} // namespace murmuration
