#include "murmuration/core/version.hpp"
#include "study/validate/report/report.hpp"

#include <fmt/format.h>

namespace murmuration {

std::string validation_html(const Validation& validation) {
    HtmlReport report("Murmuration: validation");
    const std::vector<Finding> found = findings(validation);
    report.paragraph(fmt::format("{}. {}.", found[0].headline, found[1].headline), Tone::notice);
    if (!validation.passed()) {
        report.paragraph(found[2].headline + ".", Tone::bad);
    }
    report.paragraph(fmt::format(
        "Version {}. A measured value is the mean ± s.d. over the seeds, or else a median or an "
        "extreme with the range. An arrow leads from the run that a figure is compared with to "
        "the figure itself. Open a preset with \"murmuration NAME\" to watch it.",
        version()));
    for (const Finding& finding : found) {
        report.heading(finding.headline);
        report.paragraph(finding.rule);
        if (!finding.details.rows.empty()) {
            report.table(finding.details);
        }
    }
    for (const ExperimentResult& result : validation.experiments) {
        report.heading(result.experiment.title, result.experiment.name);
        report.paragraph(result.experiment.description);
        report.paragraph(provenance(result), Tone::muted);
        for (const std::string& error : result.errors) {
            report.paragraph("Failed in " + error, Tone::bad);
        }
        for (const ReportTable& table : experiment_tables(result)) {
            report.table(table);
        }
        report.charts(result.exhibits.charts);
    }
    return report.html();
}

} // namespace murmuration
