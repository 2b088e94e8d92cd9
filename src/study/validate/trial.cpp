#include "study/validate/trial.hpp"

#include "measure/mean.hpp"
#include "study/validate/curve_mean.hpp"

namespace murmuration {
namespace {

void advance_trial(Simulation& simulation, double time, const FlightHooks& hooks) {
    if (!hooks.each_step) {
        simulation.advance_to(time);
        return;
    }
    for (bool arrived = false; !arrived;) {
        const std::int64_t before = simulation.step();
        arrived = simulation.advance_to(time, 1);
        if (simulation.step() > before) {
            hooks.each_step(simulation);
        }
    }
}

} // namespace

TrialResult fly(const Trial& trial, int threads, const FlightHooks& hooks) {
    MeasureRequest request{trial.scope, trial.columns, trial.curves, trial.path, false, threads};
    request.columns.emplace_back("time");
    std::sort(request.columns.begin(), request.columns.end());
    request.columns.erase(std::unique(request.columns.begin(), request.columns.end()),
                          request.columns.end());

    Simulation simulation(trial.settings, threads);
    Snapshot snapshot;
    TrialResult result;
    CurvesMean curves;
    const auto last =
        static_cast<std::int64_t>((trial.duration - trial.settle) / trial.sample + 1e-6);
    for (std::int64_t sample = 0; sample <= last; ++sample) {
        advance_trial(simulation, trial.settle + sample * trial.sample, hooks);
        simulation.snapshot(snapshot);
        const Measurement measured = measure(snapshot, request);
        for (const std::string& key : request.columns) {
            result.series[key].push_back(measured[key].value_or(unknown));
        }
        curves.add(measured.curves);
        if (measured.box) {
            result.path.push_back(measured.box->centre_of_mass);
        }
        if (hooks.each_sample) {
            hooks.each_sample(snapshot);
        }
    }
    if (hooks.each_step) {
        advance_trial(simulation, trial.duration, hooks);
    }
    result.curves = curves.value();
    return result;
}

} // namespace murmuration
