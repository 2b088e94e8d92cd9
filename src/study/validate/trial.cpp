#include "study/validate/trial.hpp"

#include "core/mean.hpp"
#include "run/run_loop.hpp"
#include "study/validate/curve_mean.hpp"

namespace murmuration {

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
    const auto sample = [&] {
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
    };
    const auto last =
        static_cast<std::int64_t>((trial.duration - trial.settle) / trial.sample + 1e-6);
    double end = trial.settle + static_cast<double>(last) * trial.sample;
    std::vector<Periodic> tasks;
    if (hooks.each_step) {
        tasks.push_back({0, [&] { hooks.each_step(simulation); }});
        end = std::max(end, trial.duration);
    }
    tasks.push_back({trial.sample, sample, trial.settle, last + 1});
    run_to_end(simulation, {.duration = end}, tasks);
    result.curves = curves.value();
    return result;
}

} // namespace murmuration
