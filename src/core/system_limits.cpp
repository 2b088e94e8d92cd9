#include "core/system_limits.hpp"

#include "core/parallel.hpp"
#include "core/text.hpp"
#include "murmuration/core/error.hpp"

#include <cstdlib>
#include <fmt/core.h>
#include <malloc.h>
#include <mutex>
#include <optional>
#include <pthread.h>
#include <sys/resource.h>
#include <system_error>
#include <thread>
#include <vector>

namespace murmuration {
namespace {

std::optional<rlim_t> limit_on(decltype(RLIMIT_AS) resource) {
    rlimit limit{};
    const bool limited = getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
    return limited ? std::optional(limit.rlim_cur) : std::nullopt;
}

/// Empty where there is no limit.
std::string memory_limit_text() {
    for (const auto& [resource, flag] : {std::pair{RLIMIT_AS, 'v'}, {RLIMIT_DATA, 'd'}}) {
        if (const std::optional<rlim_t> bytes = limit_on(resource)) {
            return fmt::format("{} MiB of memory (ulimit -{})", *bytes >> 20, flag);
        }
    }
    return "";
}

std::string thread_failure_text(std::string_view what) {
    std::string limits = memory_limit_text();
    if (const std::optional<rlim_t> processes = limit_on(RLIMIT_NPROC)) {
        limits += fmt::format("{}{} processes and threads (ulimit -u)",
                              limits.empty() ? "" : " and ", *processes);
    }
    return fmt::format("cannot start {} within {}; ask for fewer with --threads", what,
                       limits.empty() ? "the system's limits on memory and processes"
                                      : "the limit of " + limits);
}

} // namespace

void require_threads(int threads, int present) {
    std::mutex gate;
    std::vector<std::jthread> trial;
    const std::lock_guard all_at_once(gate);
    try {
        while (present + std::ssize(trial) < threads) {
            trial.emplace_back([&] { const std::lock_guard pass(gate); });
        }
    } catch (const std::exception&) {
        throw RunError(thread_failure_text(
            fmt::format("{} threads (only {})", threads, present + std::ssize(trial))));
    }
}

void require_threads_to_draw(int threads) {
    constexpr int most_in_a_pool = 32; // Mesa has two
    constexpr int others = 3;          // its shader cache; the window's picture and measuring
    const char* chosen = std::getenv("LP_NUM_THREADS");
    const int pool = parse_number<int>(chosen != nullptr ? chosen : "")
                         .value_or(static_cast<int>(std::thread::hardware_concurrency()));
    try {
        require_threads(resolve_threads(threads) + 2 * std::clamp(pool, 0, most_in_a_pool) +
                        others);
    } catch (const RunError& error) {
        throw RunError(fmt::format("{}, and for drawing with LP_NUM_THREADS=0", error.what()));
    }
}

void economise_on_threads() {
#ifdef __GLIBC__
    if (memory_limit_text().empty()) {
        return;
    }
    // A thread otherwise reserves 8 MiB for its stack and may take 64 MiB for a heap of its own.
    mallopt(M_ARENA_MAX, 1);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, std::size_t{2} << 20);
    pthread_setattr_default_np(&attributes);
    pthread_attr_destroy(&attributes);
#endif
}

std::string failure_text(const std::exception& error) {
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) {
        const std::string limit = memory_limit_text();
        return fmt::format("out of memory{}; use fewer birds, or fewer threads with --threads",
                           limit.empty() ? "" : " at the limit of " + limit);
    }
    const auto* system = dynamic_cast<const std::system_error*>(&error);
    return system != nullptr && system->code() == std::errc::resource_unavailable_try_again
               ? thread_failure_text("more threads")
               : error.what();
}

} // namespace murmuration
