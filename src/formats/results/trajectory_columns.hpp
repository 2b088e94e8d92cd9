#pragma once

#include <array>
#include <string_view>

namespace murmuration {

/// The columns of a trajectory table that describe a bird.
inline constexpr std::array<std::string_view, 11> role_names{
    "time", "frame", "id", "kind", "x", "y", "z", "vx", "vy", "vz", "bank"};

/// Those that state the run's constants. They follow the others, except in version 0.1.
inline constexpr std::array<std::string_view, 6> constant_names{
    "model", "dimensions", "mass", "body_size", "body_aspect", "interior_centrality"};

} // namespace murmuration
