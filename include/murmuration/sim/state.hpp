#pragma once

#include "murmuration/sim/settings.hpp"

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace murmuration {

/// All that a simulation needs to go on exactly as it would have: a checkpoint's content.
struct SimulationState {
    Settings settings; // as they are now, with the timed changes still to come
    Settings replay;   // as they were at the start, with the changes made so far
    std::vector<std::uint32_t> id;
    std::map<std::string, std::vector<float>> columns;  // one value a bird, parallel to id
    std::map<std::string, std::vector<double>> records; // the clock, counters and falcons

    bool operator==(const SimulationState&) const = default;
};

} // namespace murmuration
