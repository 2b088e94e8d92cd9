#pragma once

#include <optional>
#include <string>

namespace murmuration {

/// The cores' worth of processor time that Linux's control groups (version 1 or 2) allow this
/// process: the least over its group and those above it. Tests give another `root` for the files.
std::optional<double> cpu_quota(const std::string& root = "");

} // namespace murmuration
