#pragma once

namespace murmuration {

/// How many threads can work at once, within the affinity mask, OMP_PLACES and a CPU quota.
int usable_cores();

/// Lets this thread, and those that it starts, run on all of OpenMP's places. With OMP_PROC_BIND
/// or OMP_PLACES set, the runtime ties the first thread of the program, and of every team, to the
/// first place. Runs side by side, and all threads of the window, would share that one core.
void spread_over_places();

} // namespace murmuration
