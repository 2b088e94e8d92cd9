#pragma once

namespace murmuration {

/// By default an idle OpenMP thread spins for milliseconds. That starves the drawing thread, and
/// makes a run several times slower on a machine that has other work. The runtime reads its setting
/// only when it is loaded, so this sets it and starts the program again. It returns where the user
/// has made a choice, or where that cannot be done.
void restart_with_short_spin(char** argv);

} // namespace murmuration
