#pragma once

#include "formats/toml_document.hpp"
#include "murmuration/sim/settings.hpp"

namespace murmuration {

/// A table's settings by their keys. A key with a dot needs no quotes, though TOML then sees a
/// table.
KeyedNodes dotted_entries(const toml::table& table);
/// Applies a [set] table.
void apply_set_table(const TomlDocument& document, const toml::table& table, Settings& settings);

} // namespace murmuration
