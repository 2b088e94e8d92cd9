#pragma once

#include "core/function_ref.hpp"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <thread>

namespace murmuration {

/// OpenMP threads that help a calling thread with one loop after another.
///
/// They stay in one parallel region, since the runtime's own wait between regions cannot be set by
/// a program and suits no system: on Linux it spins for milliseconds, which starves other work, and
/// on Windows it sleeps at once, which costs more than a loop takes.
class Team {
public:
    /// `size` counts the caller. Throws RunError where the threads cannot be started.
    explicit Team(int size);
    ~Team();
    Team(const Team&) = delete;
    Team& operator=(const Team&) = delete;

    int size() const { return size_; }

    /// Calls work(0) here, and work(1) and so on in each helper that arrives before that has
    /// returned. So a helper that has no core holds nobody up. `work` must not throw.
    void run(FunctionRef<void(int)> work);

private:
    /// Where threads wait for a change in the team's atomics: they spin, and then sleep.
    class Bell {
    public:
        void wait(std::chrono::microseconds spin, FunctionRef<bool()> ready);
        void ring();

    private:
        std::atomic<int> sleepers_ = 0;
        std::mutex mutex_;
        std::condition_variable rung_;
    };

    void help(int member);
    void leave();

    int size_;
    std::chrono::microseconds spin_;
    const FunctionRef<void(int)>* work_ = nullptr;
    std::atomic<std::uint64_t> round_ = 0; // odd while helpers may join in
    std::atomic<bool> dismissed_ = false;
    Bell for_helpers_;
    alignas(64) std::atomic<int> busy_; // helpers that are starting or at work
    Bell for_caller_;
    std::thread first_helper_;
};

} // namespace murmuration
