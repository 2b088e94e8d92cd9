#include "core/text.hpp"
#include "formats/settings_toml.hpp"
#include "formats/text_input.hpp"
#include "formats/timed_changes.hpp"
#include "murmuration/core/version.hpp"
#include "murmuration/io/settings_file.hpp"
#include "platform/output_file.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

constexpr std::string_view written_by_program = "# of Murmuration, which wrote this file";

/// As comment lines of 100 columns at most.
std::string toml_comment(std::string_view text) {
    constexpr std::size_t width = 98;
    std::string lines;
    while (!text.empty()) {
        const std::size_t cut =
            text.size() <= width ? text.size() : std::min(text.rfind(' ', width), text.size());
        std::string line(text.substr(0, cut));
        std::ranges::replace(line, '\n', ' ');
        lines += fmt::format("# {}\n", line);
        text = trimmed(text.substr(cut));
    }
    return lines;
}

std::string parameter_comment(const Section& section, const Parameter& parameter) {
    std::string text(parameter.symbol);
    text += fmt::format("{}{}{} Takes {}", text.empty() ? "" : ": ", parameter.help,
                        parameter.help.ends_with('.') ? "" : ".", allowed_values(parameter));
    if (!section.is_default(parameter.key)) {
        text += "; the default is " + to_text(parameter.default_value);
    }
    return toml_comment(text + ".");
}

std::string section_to_toml(const Section& section, bool comments) {
    const ParameterTable& table = section.table();
    std::string text;
    if (!table.name.empty()) {
        text = fmt::format("\n[{}]{}\n", table.name,
                           comments ? fmt::format(" # {}", table.title) : "");
    }
    for (const Parameter& parameter : table.parameters) {
        text += comments ? parameter_comment(section, parameter) : "";
        text += fmt::format("{} = {}\n", parameter.key, to_text(section.get(parameter.key)));
    }
    for (const DerivedParameter& derived : table.derived) {
        if (comments) {
            text += toml_comment(trimmed(fmt::format("Derived: {} = {:.4g} {}", derived.label,
                                                     derived.value(section), derived.unit)));
        }
    }
    return text;
}

std::string all_sections_to_toml(const Settings& settings, bool comments) {
    std::string text;
    if (!settings.description.empty()) {
        text = fmt::format("description = {}\n\n", to_text(settings.description));
    }
    for (const Section& section : settings.sections()) {
        text += section_to_toml(section, comments);
    }
    return text + changes_to_toml(settings.changes);
}

} // namespace

std::string settings_to_toml(const Settings& settings) {
    return all_sections_to_toml(settings, true);
}

std::string settings_to_bare_toml(const Settings& settings) {
    return all_sections_to_toml(settings, false);
}

void save_settings(const std::string& path, const Settings& settings) {
    const std::string text = settings_to_toml(settings);
    // The version's line lifts the limit, and is left out where there is no need for it.
    replace_file(path, text.size() > settings_size_limit ? launch_to_toml(settings, {}) : text);
}

std::string version_to_toml() {
    return fmt::format("version = \"{}\" {}\n", version(), written_by_program);
}

std::size_t settings_limit_of(std::string_view start) {
    return start.substr(0, 512).find(written_by_program) != start.npos ? stored_settings_limit
                                                                       : settings_size_limit;
}

std::string launch_to_toml(const Settings& settings, const RunSection& run) {
    std::string text = fmt::format("{}\n{}{}", version_to_toml(), settings_to_toml(settings),
                                   run_section_to_toml(run, "run"));
    check_size(text.size(), stored_settings_limit, "the list of this run's changes");
    return text;
}

} // namespace murmuration
