#pragma once

#include <exception>
#include <string>

namespace murmuration {

/// Tries whether this thread can be joined by `threads` − 1 others. Throws RunError if not, where
/// OpenMP would end the program.
void require_threads(int threads);

/// The same for a simulation's threads (0 for all) together with those of drawing without a
/// graphics card. Mesa waits for ever for one that it could not start.
void require_threads_to_draw(int threads);

/// The error's message; for a lack of memory or threads, one with the limits and the remedy.
std::string failure_text(const std::exception& error);

} // namespace murmuration
