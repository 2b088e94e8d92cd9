#include "study/sweep/sweep_runner.hpp"

#include "measure/statistics.hpp"
#include "murmuration/measure/metrics.hpp"
#include "platform/system_limits.hpp"
#include "run/run_loop.hpp"
#include "study/side_by_side.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

namespace murmuration {
namespace {

/// The birds of `last` with the totals that they had in `first`, so that the difference in energy
/// is work done, whoever has joined or left the flock.
Snapshot with_totals_of(const Snapshot& first, Snapshot last) {
    last.attacks = first.attacks.value_or(0);
    last.catches = first.catches.value_or(0);
    const std::vector<float>& before = *first.find_readout(readout::energy);
    std::vector<float>& energy = last.readouts[std::string(readout::energy)];
    for (std::size_t i = 0; i < last.size(); ++i) {
        const std::optional<std::size_t> bird = first.index_of(last.id[i]);
        energy[i] = bird ? before[*bird] : 0;
    }
    return last;
}

/// Nothing if it was stopped.
std::optional<SweepOutcome> simulate_sweep_run(const Sweep& sweep, std::size_t run, int threads,
                                               const std::function<bool(double)>& go_on) {
    Launch launch = sweep.base;
    launch.settings = sweep.settings(run);
    launch.threads = threads;
    const std::vector<std::string>& columns = launch.run.columns;
    MeasureRequest levels{
        .scope = parse_scope(launch.run.scope), .columns = {"time"}, .threads = threads};
    MeasureRequest totals = levels;
    for (const std::string& column : columns) {
        (is_total(column) ? totals : levels).columns.push_back(column);
    }

    Simulation simulation = launch.start();
    std::optional<Snapshot> settled;
    const Periodic settle{.action = [&] { settled = simulation.snapshot(); },
                          .first = simulation.time() + sweep.settle,
                          .count = 1};
    std::vector<std::vector<double>> series(columns.size());
    Snapshot snapshot;
    const auto sample = [&] {
        if (settled) {
            simulation.snapshot(snapshot);
            const Measurement measurement = measure(snapshot, levels);
            for (std::size_t i = 0; i < series.size(); ++i) {
                series[i].push_back(measurement[columns[i]].value_or(NAN));
            }
        }
    };
    if (!run_to_end(simulation, launch.run,
                    {settle, {launch.run.sample.value_or(default_sample_interval), sample}},
                    go_on)) {
        return {};
    }

    simulation.snapshot(snapshot);
    const Measurement end = measure(snapshot, totals);
    const Measurement start = measure(with_totals_of(settled.value_or(snapshot), snapshot), totals);
    SweepOutcome outcome;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const double increase = end[columns[i]].value_or(NAN) - start[columns[i]].value_or(NAN);
        outcome.figures.push_back(is_total(columns[i]) ? increase : mean_of(series[i]));
        outcome.deviations.push_back(is_total(columns[i]) ? NAN : sd_of(series[i]));
    }
    return outcome;
}

class SweepWork {
public:
    SweepWork(const Sweep& sweep, const std::vector<std::size_t>& runs, const SweepFolder& folder,
              const SweepObserver& observer)
        : sweep_(sweep), folder_(folder), observer_(observer) {
        for (const std::size_t run : runs) {
            constexpr double fixed_cost = 20; // birds' worth
            queue_.emplace_back(sweep.settings(run).number("birds") + fixed_cost, run);
            total_cost_ += queue_.back().first;
        }
        // The largest first, so that no thread is left alone with one at the end.
        std::ranges::sort(queue_, {},
                          [](const auto& job) { return std::pair(-job.first, job.second); });
    }

    void work(int threads) {
        side_by_side(queue_.size(), threads, [&](std::size_t i, int own_threads) {
            try {
                if (go_on()) {
                    complete(queue_[i].second, queue_[i].first, own_threads);
                }
            } catch (...) {
                stopped_ = true; // the runs under way could not be saved either
                throw;
            }
        });
    }

private:
    bool go_on() const { return !stopped_ && observer_.go_on(done_cost_ / total_cost_, ended_); }

    void complete(std::size_t run, double cost, int threads) {
        double counted = 0;
        const auto count_up_to = [&](double share) {
            done_cost_ += cost * (share - std::exchange(counted, share));
            return go_on();
        };
        std::optional<SweepOutcome> outcome;
        try {
            outcome = simulate_sweep_run(sweep_, run, threads, count_up_to);
        } catch (const std::exception& error) {
            outcome = {.error = failure_text(error)};
        }
        if (outcome) {
            folder_.save(run, *outcome);
            ++ended_;
            count_up_to(1);
            if (!outcome->error.empty()) {
                observer_.failed(run, outcome->error);
            }
        }
    }

    const Sweep& sweep_;
    const SweepFolder& folder_;
    const SweepObserver& observer_;
    std::vector<std::pair<double, std::size_t>> queue_; // cost and run
    double total_cost_ = 0;
    std::atomic<double> done_cost_ = 0;
    std::atomic<std::size_t> ended_ = 0;
    std::atomic<bool> stopped_ = false;
};

} // namespace

void run_sweep(const Sweep& sweep, const std::vector<std::size_t>& runs, int threads,
               const SweepFolder& folder, const SweepObserver& observer) {
    SweepWork(sweep, runs, folder, observer).work(threads);
}

} // namespace murmuration
