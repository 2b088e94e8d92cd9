#include "io/settings_toml.hpp"

#include <fmt/core.h>

namespace murmuration {
namespace {

std::string markdown_cell(std::string_view text) {
    std::string cell;
    for (const char c : text) {
        cell += std::string_view("|*_<").find(c) != std::string_view::npos ? "\\" : "";
        cell += c == '\n' ? ' ' : c;
    }
    return cell;
}

std::string section_reference(const Section& section) {
    const ParameterTable& table = section.table();
    std::string text = fmt::format("\n## {}\n\n{}\n\n", table.title,
                                   table.name.empty() ? "At the top of the file."
                                                      : fmt::format("Under `[{}]`.", table.name));
    text += "| key | symbol | default | takes | meaning |\n|---|---|---|---|---|\n";
    for (const Parameter& parameter : table.parameters) {
        text +=
            fmt::format("| `{}`{} | {} | `{}` | {} | {} |\n", parameter.key,
                        parameter.needs_restart ? " †" : "", markdown_cell(parameter.symbol),
                        to_text(parameter.default_value), markdown_cell(allowed_values(parameter)),
                        markdown_cell(parameter.help));
    }
    if (!table.derived.empty()) {
        text += "\n| derived | symbol | at the defaults | meaning |\n|---|---|---|---|\n";
    }
    for (const DerivedParameter& derived : table.derived) {
        text += fmt::format("| {} | {} | {:.4g} {} | {} |\n", markdown_cell(derived.label),
                            markdown_cell(derived.symbol), derived.value(section), derived.unit,
                            markdown_cell(derived.help));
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
