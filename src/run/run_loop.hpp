#pragma once

#include "formats/run_section.hpp"
#include "murmuration/sim/simulation.hpp"

#include <functional>

namespace murmuration {

inline constexpr double default_sample_interval = 0.1; // s

/// Something to do at the times first + k × interval, each on the nearest step. A step that is the
/// nearest to several of them does it once, and times before the run's start are passed over.
struct Periodic {
    double interval = 0; // s; 0 for after every step
    std::function<void()> action;
    double first = 0; // s
    /// If given, it is done for each of just so many times, however they share steps.
    std::optional<std::int64_t> count;
};

/// Steps through run.duration or run.steps, counted from now. Several times a second it tells
/// `go_on` the share done, and stops if that returns false. True if it reached the end.
/// Tasks that are due on one step are done in their order.
bool run_to_end(Simulation& simulation, const RunSection& run, const std::vector<Periodic>& tasks,
                const std::function<bool(double)>& go_on = {});

} // namespace murmuration
