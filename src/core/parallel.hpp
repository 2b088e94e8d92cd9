#pragma once

#include "core/function_ref.hpp"

#include <algorithm>
#include <cstddef>

namespace murmuration {

/// The thread count for a request, in which 0 means all.
int resolve_threads(int requested);

/// Calls job(0) to job(count − 1), once each, on up to `threads` threads. Throws what a job
/// throws, once all have stopped, and RunError where the threads cannot be started.
void share_out(std::size_t count, int threads, FunctionRef<void(std::size_t)> job);

/// Calls body(begin, end) for each run of `grain` items, on up to `threads` threads. The runs do
/// not depend on the thread count.
template <class Body>
void parallel_runs(std::size_t count, std::size_t grain, int threads, const Body& body) {
    share_out((count + grain - 1) / grain, threads,
              [&](std::size_t run) { body(run * grain, std::min(count, (run + 1) * grain)); });
}

/// Calls body(i) for each item.
template <class Body>
void parallel_for(std::size_t count, int threads, const Body& body, std::size_t grain = 256) {
    parallel_runs(count, grain, threads, [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i) {
            body(i);
        }
    });
}

} // namespace murmuration
