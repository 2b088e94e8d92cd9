#pragma once

#include "cli/command_line.hpp"
#include "cli/table_options.hpp"
#include "run/launch.hpp"

namespace murmuration {

/// What a command does with the settings, which decides the keys that can act.
enum class SettingsUse : std::uint8_t { flight, picture, window, listing };

/// CONFIG, --model, --birds, --seed, --threads, --set and --from with its reading options. Keep one
/// as a member of the command, and begin the command's options with these.
class SimulationOptions {
public:
    explicit SimulationOptions(SettingsUse use = SettingsUse::flight) : use_(use) {}

    std::vector<CliOption> options();

    /// The checked result, in which the command line wins over the file. `default_config` stands in
    /// for a missing CONFIG. Says on standard error how a table was read, and which keys have no
    /// effect.
    Launch launch(const std::string& default_config = "") const;

    const std::string& config() const { return config_; }

private:
    void warn_of_idle_keys(Launch& launch, std::int64_t birds_asked_for) const;

    SettingsUse use_;
    std::string config_;
    std::optional<std::string> model_;
    std::optional<std::int64_t> birds_;
    std::optional<std::int64_t> seed_;
    std::optional<std::int64_t> threads_;
    std::vector<std::string> assignments_;
    std::vector<std::string> from_;
    TableOptions table_;
};

/// --threads for a command that takes none of the others, and its checked value (0 for all).
CliOption threads_option(std::optional<std::int64_t>& target);
int checked_threads(const std::optional<std::int64_t>& threads);

} // namespace murmuration
