#include "cli/simulation_options.hpp"
#include "platform/paths.hpp"
#include "viewer/desktop_loop.hpp"
#include "viewer/session/openers.hpp"

namespace murmuration {
namespace {

class WindowCommand final : public CliCommand {
public:
    std::string name() const override { return ""; }

    std::string summary() const override {
        return "Murmuration simulates starling flocks. With no command it opens the window.";
    }

    std::string example() const override {
        return "murmuration\n"
               "murmuration falcon --birds 5000\n"
               "murmuration --kiosk";
    }

    std::vector<CliOption> options() override {
        std::vector<CliOption> all = simulation_.options();
        all.push_back({"--kiosk", "", "For the public: full screen, a few large controls, no files",
                       &kiosk_});
        return all;
    }

    int run() override {
        const std::string preset = kiosk_ ? "murmuration" : "stardisplay";
        Launch launch = simulation_.launch(preset);
        if (kiosk_) {
            launch.warnings.clear(); // they are on standard error, and not for the public
        }
        const Threading threading = desktop_threading();
        if (threading == Threading::frame_loop) {
            launch.threads = 1;
        }
        const std::string& config = simulation_.config();
        const std::int64_t cap =
            kiosk_ ? ViewSettings(launch.settings.section(ViewSettings::section)).kiosk_birds
                   : max_birds;
        run_viewer({launch_opener(launch, config.empty() ? preset : file_name_of(config), cap),
                    launch.settings, launch.threads, kiosk_, threading});
        return 0;
    }

private:
    SimulationOptions simulation_{SettingsUse::window};
    bool kiosk_ = false;
};

} // namespace

std::unique_ptr<CliCommand> make_window_command() {
    return std::make_unique<WindowCommand>();
}

} // namespace murmuration
