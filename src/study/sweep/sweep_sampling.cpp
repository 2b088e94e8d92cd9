#include "models/model.hpp"
#include "murmuration/core/error.hpp"
#include "sim/clock.hpp"
#include "sim/settings_effect.hpp"
#include "study/sweep/sweep.hpp"

#include <fmt/format.h>

namespace murmuration {
namespace {

/// The steps that a run will take, worked out without flying it.
class StepForecast {
public:
    StepForecast(Settings settings, double start) {
        const std::vector<TimedChange> changes = in_order_of_time(settings.changes);
        StepClock clock{.time_step = time_step_of(settings), .origin_time = start};
        clocks_ = {clock};
        for (const TimedChange& change : changes) {
            take_effect(settings, change.command);
            clock.step += clock.steps_until(change.time);
            clock.set_time_step(time_step_of(settings));
            clocks_.push_back(clock);
        }
    }

    /// The step nearest to a time, counted from the start.
    std::int64_t step_at(double time) const {
        std::int64_t step = INT64_MAX;
        for (const StepClock& clock : clocks_) {
            if (step > clock.step) {
                step = clock.step + clock.steps_until(time);
            }
        }
        return step;
    }

private:
    static double time_step_of(const Settings& settings) {
        const std::string& model = settings.model();
        return find_model(model).make(settings.section(model))->traits().time_step;
    }

    std::vector<StepClock> clocks_; // at the start, and after each timed change
};

} // namespace

void check_sweep_sampling(const Sweep& sweep) {
    const double start = sweep.base.checkpoint ? Simulation(*sweep.base.checkpoint, 1).time() : 0;
    const double duration = sweep.base.run.duration.value_or(0);
    const double sample = sweep.base.run.sample.value_or(1);
    const double last = std::floor((start + duration) / sample);
    for (std::size_t run = 0; run < sweep.runs(); run += sweep.seeds.size()) {
        const StepForecast steps(sweep.settings(run), start);
        const auto is_met = [&](double count) {
            const std::int64_t step = steps.step_at(count * sample);
            return step > 0 && step >= steps.step_at(start + sweep.settle) &&
                   step <= steps.step_at(start + duration);
        };
        // A sample may fall on the last step from either side.
        if (!is_met(last) && !is_met(last + 1)) {
            throw InputError(fmt::format(
                "{}, run {} ({}): with duration = {}, settle = {} and sample = {}, no sample would "
                "be taken once the birds have moved and settled. Samples fall on the steps nearest "
                "to the multiples of sample from time 0, and this run goes from {} s to {} s. "
                "Lengthen duration, or shorten settle or sample",
                sweep.name, run, sweep.label(run), duration, sweep.settle, sample, start,
                tidy_time(start + duration)));
        }
    }
}

} // namespace murmuration
