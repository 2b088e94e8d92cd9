#include "platform/system_limits.hpp"

#include "core/parallel.hpp"
#include "core/text.hpp"
#include "murmuration/core/error.hpp"
#include "platform/process.hpp"

#include <fmt/format.h>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace murmuration {
namespace {

std::string thread_failure_text(std::string_view what) {
    std::string limits = memory_limit_text();
    if (const std::string processes = thread_limit_text(); !processes.empty()) {
        limits += (limits.empty() ? "" : " and ") + processes;
    }
    return fmt::format("cannot start {} within {}; ask for fewer with --threads", what,
                       limits.empty() ? "the system's limits on memory and processes"
                                      : "the limit of " + limits);
}

} // namespace

void require_threads(int threads) {
    std::mutex gate;
    std::vector<std::jthread> trial;
    const std::lock_guard all_at_once(gate);
    try {
        while (1 + std::ssize(trial) < threads) {
            trial.emplace_back([&] { const std::lock_guard pass(gate); });
        }
    } catch (const std::exception&) {
        throw RunError(thread_failure_text(
            fmt::format("{} threads (only {})", threads, 1 + std::ssize(trial))));
    }
}

void require_threads_to_draw(int threads) {
    constexpr int most_in_a_pool = 32; // Mesa has two
    constexpr int others = 3;          // its shader cache; the window's picture and measuring
    const int pool = parse_number<int>(environment_variable("LP_NUM_THREADS").value_or(""))
                         .value_or(static_cast<int>(std::thread::hardware_concurrency()));
    try {
        require_threads(resolve_threads(threads) + 2 * std::clamp(pool, 0, most_in_a_pool) +
                        others);
    } catch (const RunError& error) {
        throw RunError(fmt::format("{}, and for drawing with LP_NUM_THREADS=0", error.what()));
    }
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
