#pragma once

#include "run/launch.hpp"

#include <functional>

namespace murmuration {

inline constexpr double default_sample_interval = 0.1; // s

/// Something to do at every multiple of an interval from time 0, each on the nearest step.
struct Periodic {
    double interval = 0; // s; 0 for after every step
    std::function<void()> action;
};

/// Steps through run.duration or run.steps, counted from now. Several times a second it tells
/// `go_on` the share done, and stops if that returns false. True if it reached the end.
bool run_to_end(Simulation& simulation, const RunSection& run, const std::vector<Periodic>& tasks,
                const std::function<bool(double)>& go_on);

} // namespace murmuration
