#pragma once

#include "murmuration/io/recording.hpp"

namespace murmuration {

/// Throws InputError for values that no table could use.
void check_table_options(const TableOptions& options);

/// The metres in a unit of --length-unit, if that was given.
std::optional<double> stated_metres(const TableOptions& options);

} // namespace murmuration
