#pragma once

#include "murmuration/io/recording.hpp"
#include "murmuration/sim/simulation.hpp"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace murmuration {

inline constexpr Range run_durations{0, 1e9};    // s
inline constexpr Range run_intervals{1e-9, 1e9}; // s
inline constexpr Range run_steps{0, 1e15};

/// The [run] section of a settings file: how its results were made.
struct RunSection {
    std::optional<double> duration; // s
    std::optional<std::int64_t> steps;
    std::optional<double> sample; // s
    std::string scope;
    std::vector<std::string> columns;
    std::vector<std::string> from; // the starting table's files
    TableOptions table;
    std::string resume;                 // the checkpoint that the run went on from
    std::vector<std::string> checksums; // of the files of `from`, or of `resume`
};

/// All that a CONFIG and the command line say of a simulation. Copies share the birds.
struct Launch {
    Settings settings;
    RunSection run;
    int threads = 0;
    std::shared_ptr<const Snapshot> first_frame;       // of run.from
    std::shared_ptr<const SimulationState> checkpoint; // of run.resume
    std::vector<std::string> inputs;                   // files read, for check_outputs
    std::string notes;                                 // for the user: how a table was read
    std::vector<std::string> warnings;                 // those of the notes that must not be missed
    std::vector<std::string> idle_keys;                // that a user's file sets to no effect

    void warn(const std::string& sentence);
    /// Of those of `keys` and of idle_keys that cannot act, with the settings as they are now.
    void warn_of_idle_keys(std::vector<std::string> keys = {});

    /// Goes on from the checkpoint, with whatever differs in `settings` applied as commands; or
    /// else restart(settings).
    Simulation start() const;
    /// Starts at time 0: from the first frame if there is one, else as the settings say.
    Simulation restart(const Settings& with) const;
    /// Reads the last frame of run.from, which sets the number of birds.
    void load_first_frame();
    /// Reads run.from or run.resume, unless that has been done, and warns if it has changed.
    void load_start();
};

/// `config` is a TOML file, a checkpoint, the name of a preset, or empty for the defaults. With
/// `follow`, the table or checkpoint that its [run] section names is read too.
Launch load_launch(const std::string& config, bool follow = true);

/// Settings::check, with `name` before the message.
void check_settings(const Settings& settings, std::string_view name);

/// The settings with the program's version and the [run] section: running it repeats the launch.
/// Throws InputError where that is too long to be read again.
std::string launch_to_toml(const Settings& settings, const RunSection& run);

} // namespace murmuration
