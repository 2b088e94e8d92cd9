#include "core/parallel.hpp"
#include "core/stopwatch.hpp"
#include "core/text.hpp"
#include "measure/statistics.hpp"
#include "murmuration/core/error.hpp"
#include "platform/child_process.hpp"
#include "platform/files.hpp"
#include "platform/interruption.hpp"
#include "platform/paths.hpp"
#include "platform/process.hpp"
#include "platform/scratch_folder.hpp"
#include "study/bench/bench.hpp"

#include <fmt/format.h>
#include <system_error>

namespace murmuration {
namespace {

using Words = std::vector<std::string>;

struct Workload {
    std::string name;
    std::int64_t birds;
    Words words;
    std::string table; // the file whose bytes are counted, if any
};

/// The one that reads a trajectory follows the one that writes it.
std::vector<Workload> workloads(const BenchOptions& options, const std::string& folder) {
    const std::string metrics = path_in(folder, "metrics.csv");
    const std::string trajectory = path_in(folder, "trajectory.csv");
    std::vector<Workload> all;
    const auto add_run = [&](const std::string& name, const std::string& preset,
                             std::int64_t own_birds, double seconds, const Words& more = {}) {
        const std::int64_t birds = options.birds.empty() ? own_birds : options.birds.back();
        Words words{"run", preset, fmt::format("--birds={}", birds),
                    fmt::format("--duration={}", seconds)};
        words.insert(words.end(), more.begin(), more.end());
        all.push_back({fmt::format("{}, {} s", name, seconds), birds, words});
    };
    add_run("stardisplay", "stardisplay", 50'000, 20);
    add_run("stardisplay", "stardisplay", 1'000'000, 3);
    add_run("murmuration", "murmuration", 100'000, 5);
    add_run("every metric", "stardisplay", 2000, 60, {"--metrics", metrics});
    add_run("every metric", "stardisplay", 100'000, 3, {"--metrics", metrics});
    add_run("flock2", "flock2", 20'000, 3);
    add_run("reynolds", "reynolds", 20'000, 3);
    add_run("projection", "projection", 4000, 5);
    add_run("projection", "projection", 10'000, 5);
    add_run("writing a CSV", "stardisplay", 20'000, 10, {"--trajectory", trajectory});
    all.back().table = trajectory;
    all.push_back({"reading that CSV",
                   all.back().birds,
                   {"measure", trajectory, "--scope=all", "--columns=speed", "--metrics", metrics},
                   trajectory});
    return all;
}

/// From start to exit.
double seconds_of(const std::string& program, Words words, int threads) {
    words.insert(words.begin(), program);
    words.push_back(fmt::format("--threads={}", threads));
    try {
        const Stopwatch stopwatch;
        ChildProcess child(words);
        if (!child.wait()) {
            throw RunError(
                fmt::format("'{}' ended with {}", joined(words, " "), child.last_words()));
        }
        return stopwatch.seconds();
    } catch (const std::system_error& error) {
        throw RunError(fmt::format("cannot start {}: {}", program, error.code().message()));
    }
}

} // namespace

std::vector<BenchRow> bench_commands(const BenchOptions& options) {
    const std::size_t rounds = options.rival ? 9 : 3; // a ratio has the noise of two times
    const int threads = resolve_threads(options.threads);
    const Interruption interruption; // so that the folder is removed
    const ScratchFolder folder;
    const auto time = [&](const std::string& program, const Workload& workload) {
        if (interruption.requested()) {
            throw RunError("interrupted");
        }
        return seconds_of(program, workload.words, threads);
    };
    std::vector<BenchRow> rows;
    for (const Workload& workload : workloads(options, folder.path())) {
        std::vector<double> seconds(rounds);
        std::vector<double> ratios(rounds);
        for (std::size_t round = 0; round < rounds; ++round) {
            // This program goes last, so that both read the trajectory that it wrote.
            const double other = options.rival ? time(*options.rival, workload) : 0;
            seconds[round] = time(own_program_path(), workload);
            ratios[round] = other / seconds[round];
        }
        BenchRow& row =
            rows.emplace_back(BenchRow{.name = workload.name,
                                       .birds = static_cast<std::size_t>(workload.birds),
                                       .threads = threads,
                                       .milliseconds = 1000 * median_of(seconds)});
        if (!workload.table.empty()) {
            row.bytes_per_second =
                static_cast<double>(size_of_file(workload.table)) / median_of(seconds);
        }
        if (options.rival) {
            row.times_rival = median_of(ratios);
        }
    }
    return rows;
}

} // namespace murmuration
