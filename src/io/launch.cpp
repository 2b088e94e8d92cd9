#include "io/launch.hpp"

#include "io/checkpoint_format.hpp"
#include "io/encoding.hpp"
#include "io/output_file.hpp"
#include "io/presets.hpp"
#include "io/settings_toml.hpp"
#include "io/text_input.hpp"
#include "io/toml_document.hpp"
#include "murmuration/core/version.hpp"
#include "murmuration/io/checkpoint.hpp"
#include "murmuration/io/settings_file.hpp"

#include <filesystem>
#include <fmt/core.h>

namespace murmuration {
namespace {

std::vector<SetParameter> differences(const Settings& before, const Settings& after) {
    std::vector<SetParameter> commands;
    for (const Section& section : after.sections()) {
        for (const Parameter& parameter : section.table().parameters) {
            const std::string key = section.full_key(parameter.key);
            if (before.get(key) != after.get(key)) {
                commands.push_back({key, after.get(key)});
            }
        }
    }
    return commands;
}

/// One value may be allowed only once another has changed, so refused ones get another turn.
void apply_in_any_order(Simulation& simulation, std::vector<SetParameter> commands) {
    while (!commands.empty()) {
        std::vector<SetParameter> refused;
        for (const SetParameter& command : commands) {
            try {
                simulation.apply(command);
            } catch (const InputError&) {
                refused.push_back(command);
                if (refused.size() == commands.size()) {
                    throw;
                }
            }
        }
        commands = std::move(refused);
    }
}

void read_settings_text(Launch& launch, std::string_view bytes, const std::string& name) {
    const TomlDocument document(decode_text(bytes, name), name);
    launch.settings = read_settings(document);
    launch.run = read_run_section(document, "run");
    if (!detect_encoding(bytes).is_wide() && narrow_to_utf8(bytes) != bytes) {
        launch.notes += name + " is not UTF-8, so its letters are read as Windows-1252.\n";
    }
    if (trimmed(bytes).empty()) {
        launch.notes += name + " is empty, so all settings have their defaults.\n";
    }
    const std::string written_by = document.root()["version"].value_or(std::string(version()));
    if (written_by != version()) {
        launch.notes += fmt::format("{} was written by version {}; this is {}, whose results may "
                                    "differ.\n",
                                    name, to_text(written_by), version());
    }
}

void read_config_file(Launch& launch, const std::string& path) {
    InputFile file(path);
    launch.inputs.push_back(path);
    std::string bytes;
    file.read(bytes, checkpoint_header_size);
    if (begins_like_checkpoint(bytes)) {
        launch.checkpoint =
            std::make_shared<const SimulationState>(read_checkpoint(file, std::move(bytes)));
        launch.settings = launch.checkpoint->settings;
        launch.run.resume = path;
        return;
    }
    if (bytes.empty() && extension_of(path) != ".toml") {
        throw InputError(path + " is empty: it holds neither settings nor a checkpoint");
    }
    file.read(bytes, settings_size_limit);
    check_size(bytes.size(), settings_size_limit, "the settings file " + path);
    read_settings_text(launch, bytes, path);
}

} // namespace

Simulation Launch::start() const {
    if (!checkpoint) {
        return restart(settings);
    }
    const auto resumed = [&] {
        if (checkpoint->settings.changes == settings.changes) {
            return Simulation(*checkpoint, threads);
        }
        SimulationState state = *checkpoint;
        state.settings.changes = settings.changes;
        return Simulation(state, threads);
    };
    Simulation simulation = resumed();
    apply_in_any_order(simulation, differences(checkpoint->settings, settings));
    return simulation;
}

Simulation Launch::restart(const Settings& with) const {
    return first_frame ? Simulation(with, *first_frame, threads) : Simulation(with, threads);
}

void Launch::load_first_frame() {
    run.from = table_files(run.from);
    Recording recording(run.from, run.table);
    Snapshot frame;
    for (std::size_t index = recording.frames(); index > 0 && frame.size() == 0;) {
        frame = recording.frame(--index);
    }
    first_frame = std::make_shared<const Snapshot>(std::move(frame));
    settings.set("birds", static_cast<std::int64_t>(first_frame->size()));
    inputs.insert(inputs.end(), run.from.begin(), run.from.end());
    notes += recording.description();
}

void Launch::load_start() {
    if (!run.from.empty() && !first_frame) {
        load_first_frame();
    }
    if (!run.resume.empty() && !checkpoint) {
        checkpoint = std::make_shared<const SimulationState>(load_checkpoint(run.resume));
        inputs.push_back(run.resume);
    }
}

Launch load_launch(const std::string& config, bool follow) {
    Launch launch;
    if (config.empty()) {
        return launch;
    }
    std::error_code error;
    const std::filesystem::file_status status = std::filesystem::status(config, error);
    const std::optional<std::string_view> preset = find_preset(config);
    // The program itself is a file with the name of a preset.
    const bool is_program =
        (status.permissions() & std::filesystem::perms::owner_exec) != std::filesystem::perms::none;
    if (preset && (!std::filesystem::is_regular_file(status) || is_program)) {
        read_settings_text(launch, *preset, config);
    } else if (status.type() == std::filesystem::file_type::not_found && config != "-") {
        throw InputError(
            fmt::format("there is no file or preset '{}'{}", config, preset_hint(config)));
    } else {
        read_config_file(launch, config);
    }
    if (follow) {
        launch.load_start();
    }
    return launch;
}

void check_settings(const Settings& settings, std::string_view name) {
    try {
        settings.check();
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}{}{}", name, name.empty() ? "" : ": ", error.what()));
    }
}

Settings load_settings(const std::string& config) {
    Settings settings = load_launch(config, false).settings;
    check_settings(settings, config);
    return settings;
}

} // namespace murmuration
