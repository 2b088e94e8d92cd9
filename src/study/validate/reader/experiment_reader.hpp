#pragma once

#include "study/toml_table.hpp"
#include "study/validate/experiment.hpp"

namespace murmuration {

/// The runs that `names` (a list of them, or null for all) stands for, less those left out.
std::vector<std::size_t> named_runs(const TomlDocument& document, const toml::node* names,
                                    const Experiment& experiment);
bool needs_left_out_run(const Formula& formula, const Experiment& experiment);
void read_checks(const TomlTable& file, Experiment& experiment);
/// The plots and tables.
void read_exhibits(const TomlTable& file, Experiment& experiment);

} // namespace murmuration
