#pragma once

#include "plot/plot.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace murmuration {

enum class Tone : std::uint8_t { plain, muted, good, bad, notice };

struct TableCell {
    std::string text;
    Tone tone = Tone::plain;
    std::string detail; // in small print below the text
    std::string link;   // the anchor of a heading in the same report
};

struct ReportTable {
    std::vector<std::string> header;
    std::vector<std::vector<TableCell>> rows;
};

/// One page that needs no other file and runs no script. All text given to it is plain.
class HtmlReport {
public:
    explicit HtmlReport(std::string_view title);

    /// A section, listed in the page's contents. Cells can link to a non-empty anchor.
    void heading(std::string_view text, std::string_view anchor = {});
    void paragraph(std::string_view text, Tone tone = Tone::plain);
    void table(const ReportTable& table);
    /// Side by side, as far as the window allows.
    void charts(const std::vector<Chart>& charts);

    std::string html() const;

private:
    std::string title_;
    std::string contents_;
    std::string body_;
    std::size_t sections_ = 0;
};

} // namespace murmuration
