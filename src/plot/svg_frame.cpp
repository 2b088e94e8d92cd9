#include "plot/svg_frame.hpp"

#include "core/markup.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

constexpr double letter_width = 6.9;
constexpr double widest_tick = 130;

bool starts_letter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xc0U) != 0x80;
}

double widest_text(std::span<const AxisTick> ticks) {
    double widest = 0;
    for (const AxisTick& tick : ticks) {
        widest = std::max(widest, svg_text_width(tick.text));
    }
    return std::min(widest, widest_tick);
}

bool needs_slant(std::span<const AxisTick> ticks, double length) {
    return (widest_text(ticks) + 4) * ticks.size() > length;
}

} // namespace

double svg_text_width(std::string_view text) {
    return letter_width *
           static_cast<double>(std::count_if(text.begin(), text.end(), starts_letter));
}

std::string svg_text(double x, double y, std::string_view text, std::string_view attributes,
                     double room) {
    std::string shown(text);
    if (svg_text_width(text) > room) {
        std::size_t end = 0;
        while (svg_text_width(text.substr(0, end + 1)) <= room - letter_width) {
            ++end;
        }
        shown = std::string(text.substr(0, end)) + "…";
    }
    return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" {}>{}</text>", x, y, attributes,
                       escape_markup(shown));
}

void SvgFrame::make_room(std::span<const AxisTick> x, std::span<const AxisTick> y) {
    left = std::max(left, widest_text(y) + 34);
    if (needs_slant(x, inner_width())) {
        bottom -= widest_text(x) / 2;
    }
}

std::string SvgFrame::grid(std::span<const AxisTick> x, std::span<const AxisTick> y) const {
    std::string path;
    for (const AxisTick& tick : x) {
        path += fmt::format("M{:.1f} {}V{}", left + tick.share * inner_width(), top, bottom);
    }
    for (const AxisTick& tick : y) {
        path += fmt::format("M{} {:.1f}H{}", left, bottom - tick.share * inner_height(), right);
    }
    return fmt::format("<path d=\"{}\" stroke=\"#e8ecf0\"/>\n", path);
}

std::string SvgFrame::axes(std::string_view x_label, std::span<const AxisTick> x,
                           std::string_view y_label, std::span<const AxisTick> y) const {
    std::string path = fmt::format("M{} {}V{}H{}", left, top, bottom, right);
    std::string texts;
    const bool slanted = needs_slant(x, inner_width());
    for (const AxisTick& tick : x) {
        const double at = left + tick.share * inner_width();
        path += fmt::format("M{:.1f} {}v4", at, bottom);
        const std::string style =
            slanted ? fmt::format("text-anchor=\"end\" transform=\"rotate(-30 {:.1f} {})\"", at,
                                  bottom + 17)
                    : "text-anchor=\"middle\"";
        texts += svg_text(at, bottom + 17, tick.text, style, widest_tick);
    }
    for (const AxisTick& tick : y) {
        const double at = bottom - tick.share * inner_height();
        path += fmt::format("M{} {:.1f}h-4", left, at);
        texts += svg_text(left - 7, at + 4, tick.text, "text-anchor=\"end\"", widest_tick);
    }
    texts += svg_text((left + right) / 2, height - 10, x_label, "text-anchor=\"middle\"");
    texts += svg_text(-(top + bottom) / 2, 18, y_label,
                      "text-anchor=\"middle\" transform=\"rotate(-90)\"", height - 40);
    return fmt::format("<path d=\"{}\" fill=\"none\" stroke=\"#7c8796\"/>\n{}\n", path, texts);
}

std::string SvgFrame::area(std::string_view content) const {
    return fmt::format("<svg x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\">\n{}</svg>\n", left, top,
                       inner_width(), inner_height(), content);
}

std::string SvgFrame::document(std::string_view title, std::string_view content) {
    return fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {0} {1}\" role=\"img\" "
        "font-family=\"Inter, system-ui, sans-serif\" font-size=\"12.5\" fill=\"#3a4452\">\n"
        "<title>{2}</title><rect width=\"{0}\" height=\"{1}\" fill=\"#fff\"/>\n{3}\n{4}</svg>\n",
        width, height, escape_markup(title),
        svg_text(12, 22, title, R"(font-size="14" font-weight="600" fill="#1c2430")", width - 60),
        content);
}

std::string to_svg(const Chart& chart) {
    const Plot* plot = std::get_if<Plot>(&chart);
    return plot != nullptr ? plot_svg(*plot) : heat_map_svg(std::get<HeatMap>(chart));
}

} // namespace murmuration
