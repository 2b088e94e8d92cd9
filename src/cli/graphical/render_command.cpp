#include "cli/simulation_options.hpp"
#include "core/checks.hpp"
#include "core/suggest.hpp"
#include "core/text.hpp"
#include "formats/results/sidecar.hpp"
#include "murmuration/core/error.hpp"
#include "platform/interruption.hpp"
#include "platform/paths.hpp"
#include "platform/system_limits.hpp"
#include "render/capture/film.hpp"
#include "render/capture/shoot.hpp"
#include "run/progress_bar.hpp"
#include "run/run_loop.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

/// The command line's options, checked.
struct RenderPlan {
    bool film = false;
    int width = 0;
    int height = 0;
    double settle = 0;   // s
    double duration = 0; // s
    double frames_a_second = 0;
    std::int64_t frames = 0;
};

bool names_film(const std::string& path) {
    const std::string extension = extension_of(path);
    if (extension != ".png" && extension != ".mp4") {
        throw InputError(fmt::format("--output must end in .png or .mp4, not {}", quote(path)));
    }
    return extension == ".mp4";
}

std::pair<int, int> parse_picture_size(std::string_view text) {
    const auto side = [&](std::string_view digits) {
        const int pixels = parse_number<int>(digits).value_or(0);
        if (pixels < 1 || pixels > max_picture_side) {
            throw InputError(fmt::format("--size must be WIDTHxHEIGHT, each from 1 to {} pixels, "
                                         "such as 1280x720, not {}",
                                         max_picture_side, quote(text)));
        }
        return pixels;
    };
    const std::size_t cross = text.find_first_of("xX");
    return {side(text.substr(0, cross)),
            side(cross == std::string_view::npos ? "" : text.substr(cross + 1))};
}

/// The picture has no legend, so the scale is put in words.
void describe_colours(const Legend& legend) {
    if (!legend.note.empty()) {
        tell_user(fmt::format("{}: the birds are grey. {}.", legend.title, legend.note));
    } else if (!legend.title.empty() && legend.categories.empty()) {
        tell_user(fmt::format("{}: the last frame's colours run from {:g} to {:g} {}", legend.title,
                              legend.low, legend.high, legend.unit));
    }
}

class RenderCommand final : public CliCommand {
public:
    std::string name() const override { return "render"; }
    std::string summary() const override { return "Make a picture or a film, with no display"; }
    std::string example() const override {
        return "murmuration render murmuration --duration 60 --output dusk.png\n"
               "murmuration render falcon --settle 20 --duration 10 --output falcon.mp4";
    }

    std::vector<CliOption> options() override {
        std::vector<CliOption> all = simulating_.options();
        for (CliOption& option : all) {
            if (option.name == "--fps") {
                option.name = "--from-fps";
            }
        }
        all.insert(all.end(),
                   {{"--output", "FILE", "A .mp4 for the film, or a .png for its last frame",
                     &output_, true},
                    {"--duration", "S", "Simulated seconds to film", &duration_},
                    {"--settle", "S", "Simulated seconds before the film starts (0)", &settle_},
                    {"--size", "WxH", "Width and height in pixels (1280x720)", &size_},
                    {"--fps", "N", "Frames for each simulated second (30)", &frame_rate_}});
        return all;
    }

    int run() override {
        const Launch launch = checked_launch();
        const RenderPlan plan = checked_plan(launch);
        const std::string settings = settings_text(launch, plan);
        check_results({output_}, launch.inputs, settings);
        require_threads_to_draw(launch.threads);

        const Interruption interruption;
        std::optional<Film> film;
        std::optional<OutputFile> still;
        if (plan.film) {
            film.emplace(output_, plan.width, plan.height, plan.frames_a_second,
                         Film::Pace::careful);
            if (!film->note().empty()) {
                tell_user(film->note());
            }
        } else {
            still.emplace(output_);
        }

        Simulation simulation = launch.start();
        Shoot shoot(simulation, plan.width, plan.height);
        tell_user("Drawing on " + shoot.device());
        roll(shoot, simulation, plan, interruption, film ? &*film : nullptr);
        Sidecar sidecar(output_, launch.inputs, settings);
        if (film) {
            film->finish();
        } else if (still) {
            still->write(encode_png(shoot.picture()));
            still->commit();
        }
        sidecar.commit();

        const Scene& scene = shoot.scene();
        tell_user(
            fmt::format("Wrote {}: {}x{}, {} of {} birds, {} {:g} s", quote(output_), plan.width,
                        plan.height, scene.birds().size(), scene.snapshot().size(),
                        film ? fmt::format("{} frames up to", plan.frames) : "at", scene.time()));
        describe_colours(scene.legend());
        return 0;
    }

private:
    /// Advice on reading a table must name the option as this command has it.
    Launch checked_launch() const {
        try {
            return simulating_.launch();
        } catch (const InputError& error) {
            std::string message = error.what();
            for (auto at = message.find("--fps"); at != std::string::npos;
                 at = message.find("--fps", at)) {
                message.insert(at + 2, "from-");
            }
            throw InputError(message);
        }
    }

    RenderPlan checked_plan(const Launch& launch) const {
        RenderPlan plan{names_film(output_)};
        std::tie(plan.width, plan.height) = parse_picture_size(size_.value_or("1280x720"));
        const std::optional<double> duration = duration_ ? duration_ : launch.run.duration;
        if (!duration) {
            throw InputError("render needs --duration, the simulated seconds to film");
        }
        check_option("--duration", duration, run_durations);
        check_option("--settle", settle_, run_durations);
        check_option("--fps", frame_rate_, {0.1, 1000});
        plan.duration = *duration;
        plan.settle = settle_.value_or(0);
        plan.frames_a_second = frame_rate_.value_or(30);
        plan.frames = std::max<std::int64_t>(1, std::llround(plan.duration * plan.frames_a_second));
        return plan;
    }

    static std::string settings_text(const Launch& launch, const RenderPlan& plan) {
        RunSection run = launch.run;
        run.duration = plan.duration;
        run.steps.reset();
        return fmt::format("# To repeat: murmuration render THIS_FILE --settle {} --size {}x{} "
                           "--fps {} --output FILE\n{}",
                           plan.settle, plan.width, plan.height, plan.frames_a_second,
                           launch_to_toml(launch.settings, run));
    }

    /// The frames are counted back from the end, so that the last is at the duration exactly.
    void roll(Shoot& shoot, Simulation& simulation, const RenderPlan& plan,
              const Interruption& interruption, Film* film) const {
        const double start = simulation.time();
        const double end = start + plan.settle + plan.duration;
        std::optional<ProgressBar> bar(std::in_place, "Settling");
        double stage_start = start;
        double stage_length = plan.settle;
        const auto go_on = [&](double /*share*/) {
            if (interruption.requested()) {
                throw RunError(fmt::format("interrupted; {} was not written", quote(output_)));
            }
            bar->update(
                std::min(1.0, (simulation.time() - stage_start) / std::max(stage_length, 1e-9)));
            return true;
        };
        const auto run_to = [&](double time) {
            run_to_end(simulation, {.duration = time - simulation.time()}, {}, go_on);
            go_on(1); // frames may be many to a step
        };
        shoot.settle(start + plan.settle, run_to);

        bar.emplace("Rendering");
        stage_start += plan.settle;
        stage_length = plan.duration;
        for (std::int64_t left = plan.frames - 1; left >= 0; --left) {
            shoot.advance_to(end - static_cast<double>(left) / plan.frames_a_second, run_to);
            if (film != nullptr) {
                film->add(shoot.picture());
            }
        }
    }

    SimulationOptions simulating_{SettingsUse::picture};
    std::string output_;
    std::optional<double> duration_;
    std::optional<double> settle_;
    std::optional<std::string> size_;
    std::optional<double> frame_rate_;
};

} // namespace

std::unique_ptr<CliCommand> make_render_command() {
    return std::make_unique<RenderCommand>();
}

} // namespace murmuration
