#include "cli/simulation_options.hpp"
#include "core/checks.hpp"
#include "core/text.hpp"
#include "platform/interruption.hpp"
#include "platform/output_file.hpp"
#include "run/progress_bar.hpp"
#include "study/sweep/sweep_results.hpp"
#include "study/sweep/sweep_runner.hpp"

#include <algorithm>
#include <atomic>
#include <numeric>

namespace murmuration {
namespace {

/// So that no run of this version joins runs whose figures have since been corrected.
void bring_up_to_date(SweepFolder& folder) {
    const Sweep& stored = folder.sweep();
    if (folder.is_outdated()) {
        const std::vector<std::string> columns = stored.outdated_columns();
        const std::string note = fmt::format(
            "{} was begun by version {}, {}. All that it held is kept in {}, and the runs are done "
            "again.\n",
            folder.path(), stored.figures_of,
            columns.empty()
                ? "which had fewer metrics"
                : "whose figures for " + joined(columns, ", ") + " have since been corrected",
            folder.older_path());
        folder.set_aside();
        std::fputs(note.c_str(), stderr);
    } else if (stored.figures_of != version()) {
        tell_user(fmt::format(
            "{} was begun by version {}. None of its columns has been corrected since, so "
            "its runs are kept.",
            folder.path(), stored.figures_of));
    }
}

/// Does those of the runs that have not yet succeeded. False if any fails.
bool do_sweep_runs(const Sweep& sweep, const SweepFolder& folder, std::vector<std::size_t> runs,
                   int threads, const Interruption& interruption) {
    ProgressBar bar("sweep");
    const std::size_t kept = std::erase_if(runs, [&](std::size_t run) {
        const std::optional<SweepOutcome> outcome = folder.load(run);
        return outcome && outcome->error.empty();
    });
    if (kept > 0) {
        bar.message(fmt::format("{} of {} runs were already done.", kept, kept + runs.size()));
    }
    std::atomic<bool> all_succeeded = true;
    run_sweep(sweep, runs, threads, folder,
              {[&](double share, std::size_t ended) {
                   bar.update(share,
                              fmt::format("{} of {} runs", kept + ended, kept + runs.size()));
                   return !interruption.requested();
               },
               [&](std::size_t run, const std::string& error) {
                   bar.message(fmt::format("Run {} ({}) failed: {}", run, sweep.label(run), error));
                   all_succeeded = false;
               }});
    if (interruption.requested()) {
        throw RunError("interrupted; the same command goes on from the runs that are done");
    }
    return all_succeeded;
}

/// False if any run failed.
bool collect_sweep(const SweepFolder& folder) {
    const Sweep& sweep = folder.sweep();
    std::vector<SweepOutcome> outcomes;
    std::vector<std::size_t> missing;
    for (std::size_t run = 0; run < sweep.runs(); ++run) {
        if (std::optional<SweepOutcome> outcome = folder.load(run)) {
            outcomes.push_back(std::move(*outcome));
        } else {
            missing.push_back(run);
        }
    }
    if (!missing.empty()) {
        throw RunError(
            fmt::format("{} of {} runs are missing, the first being run {}; do them with "
                        "--task, or leave out --collect",
                        missing.size(), sweep.runs(), missing.front()));
    }
    replace_file(folder.results_path(), sweep_results_csv(sweep, outcomes));
    replace_file(folder.report_path(), sweep_report_html(sweep, outcomes));
    for (const SweepPlots& against : sweep_plots(sweep, outcomes)) {
        for (const MetricPlot& one : against.plots) {
            replace_file(folder.plot_path(one.metric, against.key), to_svg(one.plot));
        }
    }
    if (const std::string warning = outdated_warning(sweep); !warning.empty()) {
        tell_user(fmt::format("Warning: {}", warning));
    }
    const auto failed =
        std::ranges::count_if(outcomes, [](auto& one) { return !one.error.empty(); });
    tell_user(fmt::format("{} runs{}. Wrote {} and {}.", sweep.runs(),
                          failed > 0 ? fmt::format(", of which {} failed", failed) : "",
                          folder.results_path(), folder.report_path()));
    return failed == 0;
}

class SweepCommand final : public CliCommand {
public:
    std::string name() const override { return "sweep"; }
    std::string summary() const override {
        return "Run a parameter study, and write its results and a report";
    }
    std::string example() const override {
        return "murmuration sweep workflow/neighbours.toml --output study\n"
               "murmuration sweep workflow/neighbours.toml --output study --task 3";
    }

    std::vector<CliOption> options() override {
        return {
            {"FILE", "", "A sweep: base, duration, settle, seeds, and lists under [vary]", &file_,
             true},
            {"--output", "DIR", "The folder for the results; runs found there are not repeated",
             &output_},
            threads_option(threads_),
            {"--list", "", "Print the runs, one a line, and do none", &list_},
            {"--task", "K", "Do only run K, counted from 0", &task_},
            {"--collect", "", "Write the results and the report from finished tasks", &collect_},
            {"--prepare", "", "Make the folder ready for tasks, and do none", &prepare_}};
    }

    int run() override {
        const int threads = checked_threads(threads_);
        if (int{list_} + int{task_.has_value()} + int{collect_} + int{prepare_} > 1) {
            throw InputError("give only one of --list, --task, --collect and --prepare");
        }
        if (!output_ && !list_) {
            throw InputError("name a folder for the results with --output DIR");
        }
        const Sweep sweep = load_sweep(file_);
        std::fputs(sweep.base.notes.c_str(), stderr);
        check_option("--task", task_, {0, static_cast<double>(sweep.runs() - 1)});
        if (!collect_) {
            check_sweep_sampling(sweep);
        }
        if (list_) {
            return list_runs(sweep);
        }
        const Interruption interruption;
        SweepFolder folder(sweep, output_.value_or(""));
        if (!collect_) {
            bring_up_to_date(folder);
        } else if (folder.sweep().figures_of == version()) {
            check_sweep_sampling(sweep); // what an older version accepted must still open
        }
        folder.claim();
        if (prepare_) {
            return 0;
        }
        std::vector<std::size_t> runs(task_ ? 1 : sweep.runs());
        std::iota(runs.begin(), runs.end(), static_cast<std::size_t>(task_.value_or(0)));
        const bool ran = collect_ || do_sweep_runs(sweep, folder, runs, threads, interruption);
        return (task_ ? ran : collect_sweep(folder)) ? 0 : 1;
    }

private:
    int list_runs(const Sweep& sweep) const {
        if (output_) {
            const SweepFolder checked(sweep, *output_);
        }
        std::string text;
        for (std::size_t run = 0; run < sweep.runs(); ++run) {
            text += fmt::format("{}\t{}\n", run, sweep.label(run));
        }
        replace_file("-", text);
        return 0;
    }

    std::string file_;
    std::optional<std::string> output_;
    std::optional<std::int64_t> threads_;
    std::optional<std::int64_t> task_;
    bool list_ = false;
    bool collect_ = false;
    bool prepare_ = false;
};

} // namespace

std::unique_ptr<CliCommand> make_sweep_command() {
    return std::make_unique<SweepCommand>();
}

} // namespace murmuration
