#include "core/parallel.hpp"

#include "support/catch.hpp"
#include <atomic>
#include <new>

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

} // namespace murmuration
