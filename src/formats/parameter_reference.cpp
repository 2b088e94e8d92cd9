#include "formats/parameter_reference.hpp"

#include "core/markup.hpp"
#include "murmuration/sim/settings.hpp"

#include <fmt/format.h>

namespace murmuration {
namespace {

std::string section_reference(const Section& section) {
    const ParameterTable& table = section.table();
    std::string text = fmt::format("\n## {}\n\n{}\n\n", table.title,
                                   table.name.empty() ? "At the top of the file."
                                                      : fmt::format("Under `[{}]`.", table.name));
    text += "| key | symbol | default | takes | meaning |\n|---|---|---|---|---|\n";
    for (const Parameter& parameter : table.parameters) {
        text += fmt::format("| `{}`{} | {} | `{}` | {} | {} |\n", parameter.key,
                            parameter.needs_restart ? " †" : "", escape_markdown(parameter.symbol),
                            to_text(parameter.default_value),
                            escape_markdown(allowed_values(parameter)),
                            escape_markdown(parameter.help));
    }
    if (!table.derived.empty()) {
        text += "\n| derived | symbol | at the defaults | meaning |\n|---|---|---|---|\n";
    }
    for (const DerivedParameter& derived : table.derived) {
        text += fmt::format("| {} | {} | {:.4g} {} | {} |\n", escape_markdown(derived.label),
                            escape_markdown(derived.symbol), derived.value(section), derived.unit,
                            escape_markdown(derived.help));
    }
    return text;
}

} // namespace

std::string parameter_reference() {
    std::string text =
        "# Parameters\n\n"
        "Give these in a [settings file](files.md#settings), with `--set section.key=value`, or in "
        "the panel.\nA change to one marked † shows at the next start.\n\n"
        "This page is the output of `murmuration params --reference`.\n";
    const Settings defaults;
    for (const Section& section : defaults.sections()) {
        text += section_reference(section);
    }
    return text;
}

} // namespace murmuration
