#include "core/parallel.hpp"

#include "platform/system_limits.hpp"

#include <array>
#include <atomic>
#include <omp.h>

namespace murmuration {
namespace {

/// One thread's stretch of the jobs, on a cache line of its own.
struct alignas(64) Stretch {
    std::atomic<std::size_t> next;
    std::size_t end;
};

} // namespace

int resolve_threads(int requested) {
    return requested > 0 ? requested : omp_get_max_threads();
}

// A thread takes the same stretch in every loop, so its birds stay in its core's cache, and then
// helps with the others'. None of OpenMP's schedules does both.
void share_out(std::size_t count, int threads, FunctionRef<void(std::size_t)> job) {
    // The runtime allocates whenever the size of its team changes, so it is all or one.
    if (threads <= 1 || count <= 1) {
        for (std::size_t i = 0; i < count; ++i) {
            job(i);
        }
        return;
    }
    thread_local int team = 1; // the runtime keeps a calling thread's last one
    if (threads != team) {
        require_threads(std::min(threads, omp_get_thread_limit()), team);
        team = threads;
    }
    std::array<Stretch, 64> stretches;
    const std::size_t used = std::min(static_cast<std::size_t>(threads), stretches.size());
    for (std::size_t i = 0; i < used; ++i) {
        stretches[i].next.store(count * i / used, std::memory_order_relaxed);
        stretches[i].end = count * (i + 1) / used;
    }
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
#pragma omp parallel num_threads(threads)
    try {
        for (std::size_t visit = 0; visit < used; ++visit) {
            Stretch& stretch =
                stretches[(static_cast<std::size_t>(omp_get_thread_num()) + visit) % used];
            for (std::size_t i = stretch.next++; i < stretch.end; i = stretch.next++) {
                job(i);
            }
        }
    } catch (...) { // one that left the team would end the program
        if (!failed.exchange(true)) {
            failure = std::current_exception();
        }
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace murmuration
