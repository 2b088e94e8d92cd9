#include "core/parallel.hpp"

#include "support/catch.hpp"
#include <atomic>
#include <new>
#include <thread>
#include <vector>

namespace murmuration {

TEST_CASE("a lack of memory in a parallel loop reaches the caller, and the team works on") {
    const std::size_t failing = GENERATE(0, 99);
    const auto job = [&](std::size_t i) {
        if (i == failing) {
            throw std::bad_alloc();
        }
    };
    CHECK_THROWS_AS(share_out(100, 3, job), std::bad_alloc);
    std::atomic<std::size_t> sum = 0;
    share_out(100, 3, [&](std::size_t i) { sum += i; });
    CHECK(sum == 4950);
}

TEST_CASE("every job is done once, while several callers change the sizes of their teams") {
    std::atomic<int> wrong = 0;
    const auto call = [&] {
        for (int loop = 0; loop < 2000; ++loop) {
            std::vector<int> done(static_cast<std::size_t>(loop % 50));
            share_out(done.size(), 2 + loop / 100 % 3, [&](std::size_t i) { ++done[i]; });
            wrong += std::ranges::count(done, 1) == std::ssize(done) ? 0 : 1;
        }
    };
    std::thread other(call);
    call();
    other.join();
    CHECK(wrong == 0);
}

TEST_CASE("all threads of a team work at once, and a loop within a job stays on its thread") {
    const int threads = GENERATE(2, 5);
    std::atomic<int> arrived = 0;
    std::atomic<int> strayed = 0;
    share_out(static_cast<std::size_t>(threads), threads, [&](std::size_t) {
        for (++arrived; arrived < threads;) {
            std::this_thread::yield();
        }
        const std::thread::id outer = std::this_thread::get_id();
        share_out(20, threads, [&](std::size_t) {
            std::this_thread::sleep_for(std::chrono::microseconds(100));
            strayed += std::this_thread::get_id() == outer ? 0 : 1;
        });
    });
    CHECK(arrived == threads);
    CHECK(strayed == 0);
}

} // namespace murmuration
