#include "study/validate/trial_pool.hpp"

#include "models/model.hpp"
#include "platform/system_limits.hpp"
#include "study/side_by_side.hpp"

#include <algorithm>
#include <mutex>

namespace murmuration {
namespace {

/// Rough, in bird-seconds of StarDisplay. It decides only the order and the progress shown.
double estimated_work(const Trial& trial) {
    const std::string& model = trial.settings.model();
    const double birds = trial.settings.number("birds");
    const double per_bird = find_model(model).cost(trial.settings.section(model), birds);
    const double cost = trial.procedure.empty() ? 1 : find_procedure(trial.procedure).cost;
    return 1 + birds * trial.duration * per_bird * cost;
}

TrialResult attempt_trial(const Trial& trial, int threads) {
    try {
        return trial.procedure.empty() ? fly(trial, threads)
                                       : find_procedure(trial.procedure).run(trial, threads);
    } catch (const std::exception& error) {
        return {.error = failure_text(error)};
    }
}

} // namespace

std::size_t TrialPool::add(const Trial& trial, const std::string& experiment) {
    const auto flight = [](const Trial& of) {
        return std::tie(of.duration, of.settle, of.sample, of.scope, of.procedure, of.options,
                        of.settings);
    };
    for (std::size_t index = 0; index < jobs_.size(); ++index) {
        if (Trial& shared = jobs_[index].trial; flight(shared) == flight(trial)) {
            shared.columns.insert(shared.columns.end(), trial.columns.begin(), trial.columns.end());
            shared.curves = shared.curves || trial.curves;
            shared.path = shared.path || trial.path;
            return index;
        }
    }
    jobs_.push_back({trial, experiment, estimated_work(trial)});
    return jobs_.size() - 1;
}

void TrialPool::fly_all(int threads, ValidationProgress progress) {
    std::vector<Job*> longest_first;
    double total = 0;
    for (Job& job : jobs_) {
        longest_first.push_back(&job);
        total += job.work;
    }
    std::ranges::stable_sort(longest_first, std::greater(), &Job::work);
    std::mutex mutex;
    double done = 0;
    side_by_side(jobs_.size(), threads, [&](std::size_t index, int own_threads) {
        Job& job = *longest_first[index];
        job.result = attempt_trial(job.trial, own_threads);
        const std::lock_guard lock(mutex);
        done += job.work;
        progress(done / total, job.experiment);
    });
}

} // namespace murmuration
