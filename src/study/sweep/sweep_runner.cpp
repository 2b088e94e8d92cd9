#include "study/sweep/sweep_runner.hpp"

#include "io/run_loop.hpp"
#include "measure/statistics.hpp"
#include "murmuration/measure/metrics.hpp"
#include "study/side_by_side.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

namespace murmuration {
namespace {

/// Nothing if it was stopped.
std::optional<SweepOutcome> simulate_sweep_run(const Sweep& sweep, std::size_t run, int threads,
                                               const std::function<bool(double)>& go_on) {
    Launch launch = sweep.base;
    launch.settings = sweep.settings(run);
    launch.threads = threads;
    const MeasureRequest request{
        .scope = parse_scope(launch.run.scope), .columns = launch.run.columns, .threads = threads};
    std::vector<std::vector<double>> series(request.columns.size());
    Simulation simulation = launch.start();
    const double settled = simulation.time() + sweep.settle;
    Snapshot snapshot;
    const auto sample = [&] {
        if (simulation.advance_to(settled, 0)) {
            simulation.snapshot(snapshot);
            const Measurement measurement = measure(snapshot, request);
            for (std::size_t i = 0; i < series.size(); ++i) {
                series[i].push_back(measurement[request.columns[i]].value_or(NAN));
            }
        }
    };
    if (!run_to_end(simulation, launch.run,
                    {{launch.run.sample.value_or(default_sample_interval), sample}}, go_on)) {
        return {};
    }
    SweepOutcome outcome;
    for (const std::vector<double>& values : series) {
        outcome.means.push_back(mean_of(values));
        outcome.deviations.push_back(sd_of(values));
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
        } catch (const std::bad_alloc&) {
            outcome = {.error = "out of memory"};
        } catch (const std::exception& error) {
            outcome = {.error = error.what()};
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
