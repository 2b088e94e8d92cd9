#pragma once

#include "murmuration/sim/settings.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace murmuration {

/// Reads TOML in UTF-8, UTF-16 or Windows-1252, of 1 MiB at most (16 where this program wrote it).
/// `name` stands for it in errors, which are InputError with the line, the key and what is allowed.
Settings parse_settings(std::string_view bytes, std::string_view name);
/// `config` is a TOML file, a checkpoint (its present settings) or the name of a preset.
Settings load_settings(const std::string& config);

/// Every setting and timed change as commented TOML, which parse_settings reads back the same.
std::string settings_to_toml(const Settings& settings);
/// Replaces an older file only when the new one is whole.
void save_settings(const std::string& path, const Settings& settings);

/// Applies "KEY=VALUE" as `--set` does: the value is TOML, but strings need no quotes.
void apply_assignment(Settings& settings, std::string_view assignment);

struct Preset {
    std::string name;
    std::string group; // its folder under configs/; empty for the main ones
    std::string description;
};

/// The built-in presets, by group and then by name.
std::vector<Preset> list_presets();
/// Never looks at files. An unknown name throws InputError with the nearest one.
Settings load_preset(std::string_view name);

} // namespace murmuration
