#include "murmuration/core/version.hpp"
#include "study/validate/validation_output.hpp"
#include "study/validate/validation_tables.hpp"

#include <fmt/core.h>

namespace murmuration {

std::string validation_html(const Validation& validation) {
    HtmlReport report("Murmuration: validation");
    report.paragraph(
        fmt::format("{}: {}.", validation.passed() ? "No band was missed" : "The validation failed",
                    verdict_counts(validation)),
        validation.passed() ? Tone::good : Tone::bad);
    report.paragraph(fmt::format(
        "Version {}. A measured value is the mean ± s.d. over the seeds, or else a "
        "median or an extreme with the range. "
        "An arrow leads from the baseline to the changed run; the "
        "effect counts when it exceeds two standard errors. \"Not reproduced\" marks a published "
        "result that this program is known not to give reliably. Open a preset with "
        "\"murmuration NAME\" to watch it.",
        version()));
    report.table(overview_table(validation));
    for (const ExperimentResult& result : validation.experiments) {
        report.heading(result.experiment.title, result.experiment.name);
        report.paragraph(result.experiment.description);
        report.paragraph(provenance(result), Tone::muted);
        for (const std::string& error : result.errors) {
            report.paragraph("Failed in " + error, Tone::bad);
        }
        for (const std::vector<ReportTable>& tables :
             {experiment_tables(result), result.exhibits.tables}) {
            for (const ReportTable& table : tables) {
                report.table(table);
            }
        }
        report.charts(result.exhibits.charts);
    }
    return report.html();
}

} // namespace murmuration
