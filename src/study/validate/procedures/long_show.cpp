// Whether a flock stays worth watching: it follows which birds fly together from sample to sample.
#include "study/validate/procedure.hpp"

#include <algorithm>

namespace murmuration {
namespace {

using FlockLabels = std::vector<std::int32_t>;

/// The flocks of `from` that give at least `least` birds to each of two or more flocks of `to`.
int count_partings(const FlockLabels& from, const FlockLabels& to, double least) {
    std::map<std::int32_t, std::map<std::int32_t, int>> shared;
    for (std::size_t i = 0; i < std::min(from.size(), to.size()); ++i) {
        if (from[i] >= 0 && to[i] >= 0) {
            ++shared[from[i]][to[i]];
        }
    }
    return static_cast<int>(std::ranges::count_if(shared, [&](const auto& flock) {
        return std::ranges::count_if(flock.second,
                                     [&](const auto& part) { return part.second >= least; }) >= 2;
    }));
}

} // namespace

TrialResult run_long_show(const Trial& trial, int threads) {
    const double period = trial.options.at("period");
    const auto periods =
        static_cast<std::size_t>(std::clamp(std::floor(trial.duration / period), 1.0, 1e6));
    std::vector<int> splits(periods);
    std::vector<int> merges(periods);
    FlockLabels before;
    std::vector<double> last_with_largest; // s, for each bird
    std::map<std::string, std::vector<double>> series;

    const auto watch = [&](const Snapshot& now) {
        const FlockLabels labels =
            measure(now, {.columns = {"time"}, .per_bird = true, .threads = threads}).birds.flock;
        const auto birds = static_cast<double>(now.size());
        const std::size_t index =
            std::min(static_cast<std::size_t>(now.time / period), periods - 1);
        splits[index] += count_partings(before, labels, trial.options.at("least_share") * birds);
        merges[index] += count_partings(labels, before, trial.options.at("least_share") * birds);
        before = labels;

        last_with_largest.resize(now.size(), now.time);
        double lowest = HUGE_VAL;
        double farthest = 0;
        double longest_away = 0;
        for (std::size_t i = 0; i < now.size(); ++i) {
            last_with_largest[i] = labels[i] == 0 ? now.time : last_with_largest[i];
            longest_away = std::max(longest_away, now.time - last_with_largest[i]);
            lowest = std::min<double>(lowest, now.position[i].z - ground_height);
            farthest = std::max<double>(farthest, std::hypot(now.position[i].x, now.position[i].y));
        }
        const double share = static_cast<double>(std::ranges::count(labels, 0)) / birds;
        series["largest_share"].push_back(share);
        series["holds_half"].push_back(share >= 0.5 ? 1 : 0);
        series["ground_clearance"].push_back(lowest);
        series["roost_distance"].push_back(farthest);
        series["time_away"].push_back(longest_away);
    };
    TrialResult result = fly(trial, threads, {.each_sample = watch});
    result.series.merge(series);
    result.figures["fewest_splits"] = std::ranges::min(splits);
    result.figures["fewest_merges"] = std::ranges::min(merges);
    return result;
}

} // namespace murmuration
