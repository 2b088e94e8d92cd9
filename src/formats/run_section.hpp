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

} // namespace murmuration
