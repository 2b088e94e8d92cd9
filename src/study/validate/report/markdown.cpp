#include "core/markup.hpp"
#include "murmuration/core/version.hpp"
#include "study/validate/report/report.hpp"

#include <fmt/format.h>

namespace murmuration {
namespace {

std::string markdown_table(const ReportTable& table) {
    std::string out = "\n|";
    std::string rule = "\n|";
    for (const std::string& name : table.header) {
        out += " " + escape_markdown(name) + " |";
        rule += "---|";
    }
    out += rule;
    for (const std::vector<TableCell>& row : table.rows) {
        out += "\n|";
        for (const TableCell& cell : row) {
            out += " " + escape_markdown(cell.text) + " |";
        }
    }
    return out + "\n";
}

} // namespace

std::string validation_markdown(const Validation& validation) {
    std::string out = fmt::format("## Results\n\nVersion {}.\n", version());
    for (const Finding& finding : findings(validation)) {
        out += fmt::format("\n### {}\n\n{}\n", finding.headline, escape_markdown(finding.rule));
        out += finding.details.rows.empty() ? "" : markdown_table(finding.details);
    }
    for (const ExperimentResult& result : validation.experiments) {
        const std::vector<ReportTable> tables = experiment_tables(result);
        if (!tables.empty()) {
            out += fmt::format("\n### {}\n\n{}\n", escape_markdown(result.experiment.title),
                               escape_markdown(provenance(result)));
        }
        for (const ReportTable& table : tables) {
            out += markdown_table(table);
        }
    }
    return out;
}

} // namespace murmuration
