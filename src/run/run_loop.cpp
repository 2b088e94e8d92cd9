#include "run/run_loop.hpp"

#include "core/stopwatch.hpp"

#include <algorithm>
#include <cmath>

namespace murmuration {
namespace {

bool has_reached(Simulation& simulation, double time) {
    return simulation.advance_to(time, 0);
}

/// The multiples of an interval that are still to come.
class IntervalTimer {
public:
    IntervalTimer(double interval, const Simulation& simulation)
        : interval_(interval),
          count_(std::max(0.0,
                          std::ceil((simulation.time() - simulation.time_step() / 2) / interval))) {
    }

    double next() const { return count_ * interval_; }

    /// True once for each step that is the nearest to one or more of them.
    bool take_due(Simulation& simulation) {
        if (!has_reached(simulation, next())) {
            return false;
        }
        const double end_of_step = simulation.time() + simulation.time_step() / 2;
        count_ = std::max(count_, std::floor(end_of_step / interval_) - 1);
        while (has_reached(simulation, next())) {
            count_ = std::max(count_ + 1, std::nextafter(count_, INFINITY));
        }
        return true;
    }

private:
    double interval_;
    double count_;
};

/// How many steps to take between looks at the clock. Stretches end on round step numbers, where
/// they do not cut through the steps that a model takes in one go.
class StretchLength {
public:
    std::int64_t from(std::int64_t step) const { return length_ - step % length_; }

    void adapt(std::int64_t steps, double seconds) {
        const double expected = seconds * static_cast<double>(length_) /
                                static_cast<double>(std::max<std::int64_t>(steps, 1));
        if (expected > 2 && length_ > 1) {
            length_ /= 10;
        } else if (expected < 0.05 && length_ < 10'000) {
            length_ *= 10;
        }
    }

private:
    std::int64_t length_ = 10;
};

} // namespace

bool run_to_end(Simulation& simulation, const RunSection& run, const std::vector<Periodic>& tasks,
                const std::function<bool(double)>& go_on) {
    const double start_time = simulation.time();
    const std::int64_t start_step = simulation.step();
    const double duration = run.duration.value_or(INFINITY);
    const std::int64_t steps = run.steps.value_or(INT64_MAX);
    const bool every_step = std::ranges::count(tasks, 0.0, &Periodic::interval) > 0;
    std::vector<IntervalTimer> timers;
    timers.reserve(tasks.size());
    for (const Periodic& task : tasks) {
        timers.emplace_back(task.interval > 0 ? task.interval : run_intervals.high, simulation);
    }

    StretchLength stretch;
    for (std::int64_t just_taken = 0;;) {
        double until = start_time + duration;
        for (std::size_t i = 0; i < tasks.size(); ++i) {
            const bool due = timers[i].take_due(simulation);
            if (tasks[i].interval > 0 ? due : just_taken > 0) {
                tasks[i].action();
            }
            until = std::min(until, timers[i].next());
        }
        const std::int64_t taken = simulation.step() - start_step;
        if (taken >= steps || has_reached(simulation, start_time + duration)) {
            return true;
        }
        if (!go_on(std::max((simulation.time() - start_time) / duration,
                            static_cast<double>(taken) / static_cast<double>(steps)))) {
            return false;
        }
        const Stopwatch stopwatch;
        simulation.advance_to(
            until, std::min(steps - taken, every_step ? 1 : stretch.from(simulation.step())));
        just_taken = simulation.step() - start_step - taken;
        stretch.adapt(just_taken, stopwatch.seconds());
    }
}

} // namespace murmuration
