#pragma once

#include "study/sweep/sweep.hpp"

namespace murmuration {

/// Throws InputError if any run would take no sample after its start and after settling.
void check_sweep_sampling(const Sweep& sweep);

} // namespace murmuration
