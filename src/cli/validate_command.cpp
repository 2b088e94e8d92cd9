#include "cli/command_line.hpp"
#include "cli/simulation_options.hpp"
#include "core/checks.hpp"
#include "core/suggest.hpp"
#include "formats/text_input.hpp"
#include "murmuration/core/error.hpp"
#include "platform/interruption.hpp"
#include "platform/output_file.hpp"
#include "platform/paths.hpp"
#include "run/progress_bar.hpp"
#include "sim/setup.hpp"
#include "study/validate/report/report.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

class ValidateCommand final : public CliCommand {
public:
    std::string name() const override { return "validate"; }
    std::string summary() const override {
        return "Repeats the papers' experiments and reports on them";
    }
    std::string example() const override {
        return "murmuration validate --output validation\n"
               "murmuration validate --only no-banking --seeds 10 --output no-banking";
    }

    std::vector<CliOption> options() override {
        return {
            {"EXPERIMENT", "FILE", "Experiment files of your own, in place of the built-in ones",
             &files_},
            {"--output", "DIR", "The folder for report.html, results.csv and results.md", &output_},
            {"--list", "", "List the experiments and stop", &list_},
            {"--only", "NAME", "Only this experiment or group (repeatable)", &only_},
            {"--quick", "", "Only a short experiment for each model", &quick_},
            {"--full", "", "Add the long runs", &full_},
            {"--seed", "N", "The first seed (1)", &seed_},
            {"--seeds", "N", "The number of seeds, in place of each experiment's own", &seeds_},
            threads_option(threads_),
        };
    }

    int run() override {
        std::vector<Experiment> experiments = chosen_experiments();
        if (list_) {
            print_list(experiments);
            return 0;
        }
        const ValidationOptions options = checked_options(experiments);
        if (output_.empty() || output_ == "-") {
            throw InputError("validate needs --output DIR, a folder for its results, or --list");
        }
        make_folder(output_);
        const std::vector<std::string> paths{output_ + "/report.html", output_ + "/results.csv",
                                             output_ + "/results.md"};
        check_outputs(paths, files_);
        for (const std::string& path : paths) {
            check_writable(path);
        }

        const Stopwatch clock;
        const Validation validation = validate_with_progress(std::move(experiments), options);
        write_report(validation, paths);
        print_shortfalls(validation);
        for (const Finding& finding : findings(validation)) {
            tell_user(fmt::format("{}.", finding.headline));
        }
        tell_user(fmt::format("The report is {} (trials: {}, in {}).", paths[0], validation.trials,
                              duration_text(clock.seconds())));
        return validation.passed() ? 0 : 1;
    }

private:
    std::vector<Experiment> chosen_experiments() const {
        std::vector<Experiment> all;
        for (const std::string& file : files_) {
            const std::string bytes = read_bytes(file, settings_size_limit);
            fmt::print(stderr, "{}", encoding_note(bytes, file));
            all.push_back(parse_experiment(decode_text(bytes, file), file, full_));
            fmt::print(stderr, "{}", all.back().warnings);
        }
        if (files_.empty()) {
            all = built_in_experiments(full_);
        }
        std::vector<std::string> known;
        for (const Experiment& experiment : all) {
            known.insert(known.end(), {experiment.name, experiment.group});
        }
        for (const std::string& wanted : only_) {
            if (wanted.empty() || std::ranges::count(known, wanted) == 0) {
                throw InputError("there is no experiment or group " + quote(wanted) +
                                 suggestion(wanted, known) + " (--list shows them)");
            }
        }
        std::erase_if(all, [&](const Experiment& experiment) {
            const bool named = std::ranges::count(only_, experiment.name) > 0;
            const bool in_group = only_.empty() || std::ranges::count(only_, experiment.group) > 0;
            const bool held_back = experiment.full_only && !full_ && !list_ && files_.empty();
            return (!named && (!in_group || held_back)) || (quick_ && !experiment.quick);
        });
        if (all.empty()) {
            throw InputError("none of these experiments is marked quick, so leave out --quick");
        }
        return all;
    }

    ValidationOptions checked_options(const std::vector<Experiment>& experiments) const {
        check_option("--seeds", seeds_, {1, 1000});
        for (const Experiment& experiment : experiments) {
            if (seeds_.value_or(3) < 3 &&
                std::ranges::any_of(experiment.checks, [](const Check& check) {
                    return check.baseline.has_value();
                })) {
                throw InputError(experiment.name +
                                 " judges an effect, so --seeds must be 3 or more");
            }
        }
        Settings().set(Setup::seed_key, seed_.value_or(1));
        return {seed_.value_or(1), seeds_, checked_threads(threads_)};
    }

    /// Where there is no terminal for the bar, a line for each tenth stands in for it.
    static Validation validate_with_progress(std::vector<Experiment> experiments,
                                             const ValidationOptions& options) {
        ProgressBar bar("validate");
        bar.update(0);
        int tenths = 0;
        return validate(std::move(experiments), options,
                        [&](double share, const std::string& name) {
                            bar.update(share, name);
                            if (!terminal_width() && static_cast<int>(share * 10) > tenths) {
                                tenths = static_cast<int>(share * 10);
                                bar.message(fmt::format("validate: {}%", 10 * tenths));
                            }
                        });
    }

    /// Until here a signal may end the program, as nothing is open. The three files then replace
    /// the older ones together, or not at all.
    static void write_report(const Validation& validation, const std::vector<std::string>& paths) {
        const Interruption put_off;
        std::array files{OutputFile(paths[0]), OutputFile(paths[1]), OutputFile(paths[2])};
        files[0].write(validation_html(validation));
        files[1].write(validation_csv(validation));
        files[2].write(validation_markdown(validation));
        std::ranges::for_each(files, &OutputFile::commit);
    }

    static void print_list(const std::vector<Experiment>& experiments) {
        for (const Experiment& experiment : experiments) {
            fmt::print("{:<28} {:<12} {}{}\n", experiment.name, experiment.group, experiment.title,
                       experiment.full_only ? " (with --full)" : "");
        }
    }

    static void print_shortfalls(const Validation& validation) {
        for (const ExperimentResult& result : validation.experiments) {
            for (const std::string& error : result.errors) {
                tell_user(fmt::format("failed: {}, {}", result.experiment.name, error));
            }
            for (std::size_t i = 0; i < result.checks.size(); ++i) {
                const Check& check = result.experiment.checks[i];
                if (result.checks[i].verdict == Verdict::miss) {
                    tell_user(fmt::format("missed: {}, {}: {}; it must be {}",
                                          result.experiment.name, quote(check.label),
                                          measured_text(check, result.checks[i]),
                                          check.criterion()));
                }
            }
        }
    }

    std::vector<std::string> files_;
    std::string output_;
    bool list_ = false;
    std::vector<std::string> only_;
    bool quick_ = false;
    bool full_ = false;
    std::optional<std::int64_t> seed_;
    std::optional<std::int64_t> seeds_;
    std::optional<std::int64_t> threads_;
};

} // namespace

std::unique_ptr<CliCommand> make_validate_command() {
    return std::make_unique<ValidateCommand>();
}

} // namespace murmuration
