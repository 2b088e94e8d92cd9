#include "plot/html_report.hpp"

#include "core/embedded.hpp"
#include "core/markup.hpp"

#include <array>
#include <fmt/format.h>

namespace murmuration {
namespace {

std::string tone_attribute(Tone tone) {
    constexpr std::array names{"", "muted", "good", "bad", "notice"};
    return tone == Tone::plain
               ? ""
               : fmt::format(" class=\"{}\"", names.at(static_cast<std::size_t>(tone)));
}

std::string cell_html(const TableCell& cell) {
    std::string content = escape_markup(cell.text);
    if (!cell.link.empty()) {
        content = fmt::format("<a href=\"#{}\">{}</a>", escape_markup(cell.link), content);
    } else if (cell.tone != Tone::plain && !content.empty()) {
        content = fmt::format("<span{}>{}</span>", tone_attribute(cell.tone), content);
    }
    if (!cell.detail.empty()) {
        content += fmt::format("<small>{}</small>", escape_markup(cell.detail));
    }
    return "<td>" + content + "</td>";
}

} // namespace

HtmlReport::HtmlReport(std::string_view title) : title_(escape_markup(title)) {}

void HtmlReport::heading(std::string_view text, std::string_view anchor) {
    ++sections_;
    const std::string id =
        anchor.empty() ? fmt::format("section-{}", sections_) : escape_markup(anchor);
    contents_ += fmt::format("<a href=\"#{}\">{}</a>\n", id, escape_markup(text));
    body_ += fmt::format("<h2 id=\"{}\">{}</h2>\n", id, escape_markup(text));
}

void HtmlReport::paragraph(std::string_view text, Tone tone) {
    if (!text.empty()) {
        body_ += fmt::format("<p{}>{}</p>\n", tone_attribute(tone), escape_markup(text));
    }
}

void HtmlReport::table(const ReportTable& table) {
    body_ += "<div class=\"table\"><table>\n<thead><tr>";
    for (const std::string& name : table.header) {
        body_ += "<th>" + escape_markup(name) + "</th>";
    }
    body_ += "</tr></thead>\n<tbody>\n";
    for (const std::vector<TableCell>& row : table.rows) {
        body_ += "<tr>";
        for (const TableCell& cell : row) {
            body_ += cell_html(cell);
        }
        body_ += "</tr>\n";
    }
    body_ += "</tbody></table></div>\n";
}

void HtmlReport::charts(const std::vector<Chart>& charts) {
    if (charts.empty()) {
        return;
    }
    body_ += "<div class=\"charts\">\n";
    for (const Chart& chart : charts) {
        const std::string caption = std::visit([](const auto& c) { return c.caption; }, chart);
        body_ += "<figure>" + to_svg(chart);
        if (!caption.empty()) {
            body_ += "<figcaption>" + escape_markup(caption) + "</figcaption>";
        }
        body_ += "</figure>\n";
    }
    body_ += "</div>\n";
}

std::string HtmlReport::html() const {
    return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{0}</title>
<style>
{1}</style>
</head>
<body>
{2}<main>
<h1>{0}</h1>
{3}</main>
</body>
</html>
)",
                       title_, embedded_file("assets/report.css"),
                       sections_ > 1 ? "<nav>\n" + contents_ + "</nav>\n" : "", body_);
}

} // namespace murmuration
