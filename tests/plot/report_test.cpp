#include "core/markup.hpp"
#include "plot/axis_scale.hpp"
#include "plot/html_report.hpp"
#include "plot/readable_number.hpp"

#include "support/catch.hpp"

namespace murmuration {
namespace {

std::vector<std::string> axis_texts(const PlotAxis& axis, const std::vector<double>& values) {
    std::vector<std::string> texts;
    for (const AxisTick& tick : AxisScale(axis, values).ticks(5)) {
        texts.push_back(tick.text);
    }
    return texts;
}

TEST_CASE("text stays text wherever it is put") {
    const std::string text = "<b a=\"1\">&";
    HtmlReport report(text);
    report.heading(text, text);
    report.heading(text);
    report.paragraph(text);
    report.table({{text}, {{{text, Tone::good, text, text}}}});
    const PlotAxis axis{.label = text, .categories = {text}};
    report.charts({Plot{text, text, axis, axis, {{text, {0}, {0}}}, {{text, {0, 1}}}},
                   HeatMap{text, text, axis, axis, axis, {0}, {0}, {1}}});
    CHECK_THAT(report.html(), !ContainsSubstring("<b ") && !ContainsSubstring("a=\"1"));
    CHECK_THAT(report.html(), ContainsSubstring("&#60;b a=&#34;1&#34;&#62;&#38;"));
    CHECK(escape_markup("é\x01\xff\xe2\x82") == "é\uFFFD\uFFFD\uFFFD\uFFFD");
}

TEST_CASE("numbers are readable") {
    CHECK(readable_number(1.2349) == "1.23");
    CHECK(readable_number(33487.2) == "33487");
    CHECK(readable_number(-0.000044) == "−0.000044");
    CHECK(readable_number(100) == "100");
    CHECK(readable_number(-0.0) == "0");
    CHECK(readable_number(NAN) == "–");
}

TEST_CASE("ticks are round and tell each other apart") {
    using Texts = std::vector<std::string>;
    CHECK(axis_texts({}, {0, 0.93}) == Texts{"0", "0.2", "0.4", "0.6", "0.8"});
    CHECK(axis_texts({}, {10.001, 10.004}) ==
          Texts{"10.001", "10.0015", "10.002", "10.0025", "10.003", "10.0035", "10.004"});
    CHECK(axis_texts({.logarithmic = true}, {200, 2000, -1}) ==
          Texts{"200", "500", "1000", "2000"});
}

TEST_CASE("charts of awkward data hold only finite numbers") {
    const std::vector<double> data = GENERATE(values<std::vector<double>>(
        {{}, {0}, {5, 5}, {NAN, NAN}, {-1, INFINITY, 2}, {-1e308, 1e308}, {1e-320, 2e-320}}));
    const PlotAxis axis{.logarithmic = GENERATE(false, true)};
    Plot plot{.x = axis, .y = axis, .bands = {{"", {-1, 1}}}, .equal_scales = !axis.logarithmic};
    for (const Mark mark : {Mark::line_and_points, Mark::bars}) {
        plot.series.push_back({"", data, data, mark, data});
    }
    for (const Chart& chart :
         {Chart(plot), Chart(HeatMap{"", "", {}, {}, axis, data, {1}, data})}) {
        CHECK_THAT(to_svg(chart), !ContainsSubstring("nan") && !ContainsSubstring("inf"));
    }
}

} // namespace
} // namespace murmuration
