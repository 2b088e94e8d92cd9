#pragma once

#include "murmuration/sim/settings.hpp"

namespace murmuration {

class TomlDocument;

/// The [[change]] entries of a settings file.
std::vector<TimedChange> read_changes(const TomlDocument& document, const Settings& settings);
std::string changes_to_toml(const std::vector<TimedChange>& changes);

} // namespace murmuration
