#pragma once

#include "cli/command_line.hpp"
#include "run/launch.hpp"

namespace murmuration {

/// --scope and --columns.
class MetricOptions {
public:
    void add_to(std::vector<CliOption>& options);
    /// Checks them and puts them in place of the file's. The scope is then never empty.
    void apply(RunSection& run) const;

private:
    std::optional<std::string> scope_;
    std::optional<std::string> columns_;
};

} // namespace murmuration
