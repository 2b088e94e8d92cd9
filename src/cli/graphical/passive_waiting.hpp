#pragma once

namespace murmuration {

/// Idle OpenMP threads spin by default, which starves the drawing. The runtime reads
/// OMP_WAIT_POLICY only as it loads, so unless the user has set that, this sets it and starts the
/// program again. It returns where that is not needed or not possible. Call it before any input is
/// read.
void restart_with_passive_waiting();

} // namespace murmuration
