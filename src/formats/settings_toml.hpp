#pragma once

#include "formats/run_section.hpp"
#include "formats/text_input.hpp"
#include "murmuration/sim/settings.hpp"

namespace murmuration {

/// For settings that the program has written: a long live session makes many timed changes.
inline constexpr std::size_t stored_settings_limit = 16 * settings_size_limit;
/// The size limit of the settings file that starts so.
std::size_t settings_limit_of(std::string_view start);

/// Each value is checked alone; Settings::check is left until the command line has had its say.
Settings read_settings(const TomlDocument& document);

/// The first lines of a file beside a result.
std::string version_to_toml();

/// Settings::check, with `name` before the message.
void check_settings(const Settings& settings, std::string_view name);

/// The settings with the program's version and the [run] section: running it repeats the launch.
/// Throws InputError where that is too long to be read again.
std::string launch_to_toml(const Settings& settings, const RunSection& run);

/// The settings without comments.
std::string settings_to_bare_toml(const Settings& settings);

} // namespace murmuration
