#pragma once

#include "murmuration/sim/state.hpp"

#include <string>
#include <string_view>

namespace murmuration {

/// Replaces an older file only when the new one is whole.
void save_checkpoint(const std::string& path, const SimulationState& state);
/// A cut, damaged or newer file throws InputError with the reason.
SimulationState load_checkpoint(const std::string& path);

/// The same in memory. `name` stands for the bytes in errors.
std::string encode_checkpoint(const SimulationState& state);
SimulationState decode_checkpoint(std::string_view bytes, std::string_view name);

} // namespace murmuration
