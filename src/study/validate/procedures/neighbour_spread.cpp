#include "measure/statistics.hpp"
#include "study/validate/procedure.hpp"

namespace murmuration {

/// neighbours_sd is the s.d. among the birds of the number that each reacts to.
TrialResult run_neighbour_spread(const Trial& trial, int threads) {
    std::vector<double> spread;
    const auto note = [&](const Snapshot& snapshot) {
        const std::vector<float>* counts = snapshot.find_readout(readout::neighbours);
        spread.push_back(counts != nullptr
                             ? sd_of(std::vector<double>(counts->begin(), counts->end()))
                             : unknown);
    };
    TrialResult result = fly(trial, threads, {.each_sample = note});
    result.series["neighbours_sd"] = std::move(spread);
    return result;
}

} // namespace murmuration
