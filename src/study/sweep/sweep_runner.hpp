#pragma once

#include "study/sweep/sweep_folder.hpp"

#include <functional>

namespace murmuration {

struct SweepObserver {
    /// Gets the share of the work done and the number of runs ended; false stops the sweep.
    std::function<bool(double, std::size_t)> go_on;
    std::function<void(std::size_t run, const std::string& error)> failed;
};

/// Spreads the runs over the threads (0 for all), and saves each outcome as it comes. The observer
/// is called from any of them. A run that fails ends only itself; a failure to save ends all.
void run_sweep(const Sweep& sweep, const std::vector<std::size_t>& runs, int threads,
               const SweepFolder& folder, const SweepObserver& observer);

} // namespace murmuration
