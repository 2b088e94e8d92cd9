#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace murmuration {

/// The preset's TOML.
std::optional<std::string_view> find_preset(std::string_view name);

/// The end of a message about an unknown preset: the nearest name, or how to list them.
std::string preset_hint(std::string_view name);

} // namespace murmuration
