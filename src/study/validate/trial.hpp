#pragma once

#include "core/function_ref.hpp"
#include "murmuration/measure/metrics.hpp"
#include "murmuration/sim/simulation.hpp"
#include "plot/plot.hpp"

#include <functional>
#include <map>

namespace murmuration {

/// One simulation of an experiment: one run with one seed.
struct Trial {
    Settings settings;     // with the seed
    double duration = 140; // s
    double settle = 20;    // s, the time of the first sample
    double sample = 0.5;   // s between samples
    Scope scope = Scope::largest;
    std::string procedure;                 // empty for a plain flight
    std::map<std::string, double> options; // of the procedure, each with a value

    // What to record.
    std::vector<std::string> columns;
    bool curves = false;
    bool path = false;
};

/// NaN stands for a value that is not known.
struct TrialResult {
    std::map<std::string, std::vector<double>> series; // "time" and each column, a value a sample
    std::map<std::string, double> figures;             // of a procedure
    std::vector<Chart> charts;                         // of a procedure; the first seed's are shown
    Curves curves;                                     // the means over the samples
    std::vector<Vec3> path;                            // of the centre, a point a sample
    std::string error;                                 // why the trial failed, if it did
};

/// Either may be empty.
struct FlightHooks {
    std::function<void(const Simulation&)> each_step; // after every step, also while settling
    std::function<void(const Snapshot&)> each_sample;
};

/// Simulates the trial and records what it asks for.
TrialResult fly(const Trial& trial, int threads, const FlightHooks& hooks = {});

} // namespace murmuration
