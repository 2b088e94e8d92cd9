#pragma once

#include "murmuration/io/recording.hpp"

#include <optional>
#include <string>
#include <vector>

namespace murmuration {

inline constexpr Range run_durations{0, 1e9};    // s
inline constexpr Range run_intervals{1e-9, 1e9}; // s
inline constexpr Range run_steps{0, 1e15};

/// The [run] section of a settings file: how its results were made.
struct RunSection {
    std::optional<double> duration; // s
    std::optional<std::int64_t> steps;
    std::optional<double> sample; // s
    std::string scope;
    std::vector<std::string> columns;
    std::vector<std::string> from; // the starting table's files
    TableOptions table;
    std::string resume;                 // the checkpoint that the run went on from
    std::vector<std::string> checksums; // of the files of `from`, or of `resume`
};

class TomlDocument;

/// The section called `name`: [run], or [measure] beside the results of that command.
RunSection read_run_section(const TomlDocument& document, std::string_view name);
/// Of the file beside a result of `measure`. Warns on standard error if a table has changed.
RunSection load_measure_section(const std::string& path);
/// Empty if there is nothing in it. That of a result has its inputs' checksums.
std::string run_section_to_toml(const RunSection& run, std::string_view name,
                                bool of_result = true);

} // namespace murmuration
