#include "cli/simulation_options.hpp"
#include "formats/parameter_reference.hpp"
#include "formats/settings_toml.hpp"
#include "murmuration/io/settings_file.hpp"
#include "platform/output_file.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

std::string preset_listing() {
    const std::vector<Preset> presets = list_presets();
    std::size_t width = 0;
    for (const Preset& preset : presets) {
        width = std::max(width, preset.name.size());
    }
    std::string text;
    std::string group;
    for (const Preset& preset : presets) {
        if (preset.group != group) {
            group = preset.group;
            text += fmt::format("\n{}:\n", group);
        }
        text += fmt::format("{:{}}  {}\n", preset.name, width, preset.description);
    }
    return text;
}

class ParamsCommand final : public CliCommand {
public:
    std::string name() const override { return "params"; }
    std::string summary() const override {
        return "Print the full settings as commented TOML, which loads again";
    }
    std::string example() const override {
        return "murmuration params --set cruise_speed=12 > fast.toml\n"
               "murmuration params --presets";
    }

    std::vector<CliOption> options() override {
        std::vector<CliOption> list = simulation_.options();
        list.push_back({"--presets", "", "List the built-in presets instead", &presets_});
        list.push_back(
            {"--reference", "", "Print all parameters as a Markdown page instead", &reference_});
        return list;
    }

    int run() override {
        replace_file("-", presets_     ? preset_listing()
                          : reference_ ? parameter_reference()
                                       : chosen_settings());
        return 0;
    }

private:
    std::string chosen_settings() const {
        Launch launch = simulation_.launch();
        launch.run.resume.clear();
        return settings_to_toml(launch.settings) + run_section_to_toml(launch.run, "run", false);
    }

    SimulationOptions simulation_{SettingsUse::listing};
    bool presets_ = false;
    bool reference_ = false;
};

} // namespace

std::unique_ptr<CliCommand> make_params_command() {
    return std::make_unique<ParamsCommand>();
}

} // namespace murmuration
