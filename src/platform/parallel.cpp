#include "core/parallel.hpp"

#include "platform/cores.hpp"
#include "platform/process.hpp"
#include "platform/team.hpp"

#include <array>
#include <atomic>
#include <memory>
#include <omp.h>
#include <vector>

namespace murmuration {
namespace {

/// One thread's stretch of the jobs, on a cache line of its own.
struct alignas(64) Stretch {
    std::atomic<std::size_t> next;
    std::size_t end;
};

/// The teams between loops. There are as many as there have been callers at one time.
class IdleTeams {
public:
    /// For choice the caller's last one, whose caches hold its birds.
    std::unique_ptr<Team> take(int size) {
        std::unique_ptr<Team> team;
        if (const std::lock_guard lock(mutex_); !idle_.empty()) {
            const auto best = std::ranges::max_element(idle_, {}, [&](const Idle& idle) {
                return std::pair(idle.team->size() == size,
                                 idle.caller == std::this_thread::get_id());
            });
            team = std::move(best->team);
            idle_.erase(best);
        }
        if (!team || team->size() != size) {
            team.reset();
            team = std::make_unique<Team>(size);
        }
        return team;
    }

    void put_back(std::unique_ptr<Team> team) {
        const std::lock_guard lock(mutex_);
        idle_.push_back({std::move(team), std::this_thread::get_id()});
    }

private:
    struct Idle {
        std::unique_ptr<Team> team;
        std::thread::id caller;
    };

    std::mutex mutex_;
    std::vector<Idle> idle_;
};

/// Never destroyed: Windows may end the threads first. A forked child has none of the threads, so
/// it starts afresh.
IdleTeams& idle_teams() {
    static IdleTeams* teams = [] {
        after_fork([] { teams = new IdleTeams; });
        return new IdleTeams;
    }();
    return *teams;
}

} // namespace

int resolve_threads(int requested) {
    if (requested > 0) {
        return requested;
    }
    static const bool chosen = !environment_variable("OMP_NUM_THREADS").value_or("").empty();
    return chosen ? omp_get_max_threads() : std::min(omp_get_max_threads(), usable_cores());
}

// A thread takes the same stretch in every loop, so its birds stay in its core's cache, and then
// helps with the others'. None of OpenMP's schedules does both.
void share_out(std::size_t count, int threads, FunctionRef<void(std::size_t)> job) {
    thread_local bool in_a_job = false;
    threads = std::min(threads, omp_get_thread_limit());
    if (threads <= 1 || count <= 1 || in_a_job || omp_in_parallel() != 0) {
        for (std::size_t i = 0; i < count; ++i) {
            job(i);
        }
        return;
    }
    std::array<Stretch, 64> stretches;
    const std::size_t used = std::min(static_cast<std::size_t>(threads), stretches.size());
    for (std::size_t i = 0; i < used; ++i) {
        stretches[i].next.store(count * i / used, std::memory_order_relaxed);
        stretches[i].end = count * (i + 1) / used;
    }
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
    std::unique_ptr<Team> team = idle_teams().take(threads);
    team->run([&](int member) {
        in_a_job = true;
        try {
            for (std::size_t visit = 0; visit < used; ++visit) {
                Stretch& stretch = stretches[(static_cast<std::size_t>(member) + visit) % used];
                // A claim costs as much as a short job, so it takes several while many are left.
                for (std::size_t i = stretch.next; i < stretch.end;) {
                    const std::size_t claimed = 1 + (stretch.end - i) / 16;
                    i = stretch.next.fetch_add(claimed);
                    for (const std::size_t end = std::min(i + claimed, stretch.end); i < end; ++i) {
                        job(i);
                    }
                }
            }
        } catch (...) { // one that left the team would end the program
            if (!failed.exchange(true)) {
                failure = std::current_exception();
            }
        }
        in_a_job = false;
    });
    idle_teams().put_back(std::move(team));
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace murmuration
