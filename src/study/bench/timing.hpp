#pragma once

#include "study/bench/bench.hpp"

namespace murmuration {

/// One way to run a flock.
struct Contender {
    const SimulationState* state;
    std::string name;
    int threads;
    std::string simd;   // empty for the best
    bool plain = false; // search = "kdtree"
};

/// Times the contenders in turns, so that all meet the same machine, and gives each one's median.
std::vector<BenchRow> race(std::span<const Contender> contenders);

} // namespace murmuration
