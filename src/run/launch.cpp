#include "run/launch.hpp"

#include "formats/input_checksums.hpp"
#include "murmuration/core/error.hpp"
#include "murmuration/io/checkpoint.hpp"
#include "sim/settings_effect.hpp"
#include "tracks/table_files.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace murmuration {
namespace {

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
    if (const std::optional<std::string> changed = renew_checksums(run)) {
        warn(*changed);
    }
}

void Launch::warn(const std::string& sentence) {
    notes += "Warning: " + sentence + "\n";
    warnings.push_back(sentence);
}

void Launch::warn_of_idle_keys(std::vector<std::string> keys) {
    keys.insert(keys.end(), idle_keys.begin(), idle_keys.end());
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    for (const std::string& key : keys) {
        if (key == "start" && (checkpoint || first_frame)) {
            warn(fmt::format("start has no effect: the {} says where the birds are.",
                             checkpoint ? "checkpoint" : "table"));
        } else if (const std::optional<std::string> why = why_without_effect(settings, key)) {
            warn(*why);
        }
    }
}

} // namespace murmuration
