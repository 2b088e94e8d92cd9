#include "study/side_by_side.hpp"

#include "core/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <numeric>
#include <thread>
#include <vector>

namespace murmuration {

void side_by_side(std::span<const double> work, int threads,
                  FunctionRef<void(std::size_t, int)> job) {
    const std::size_t jobs = work.size();
    std::vector<std::size_t> order(jobs);
    std::iota(order.begin(), order.end(), 0U);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t index) { return work[index]; });
    const auto total = static_cast<std::size_t>(resolve_threads(threads));
    const std::size_t workers = std::min(jobs, total);
    std::vector<std::exception_ptr> errors(jobs);
    std::atomic<std::size_t> next = 0;
    const auto take_jobs = [&] {
        for (std::size_t index = next++; index < jobs; index = next++) {
            try {
                job(order[index], static_cast<int>(total / workers));
            } catch (...) {
                errors[index] = std::current_exception();
                next = jobs;
            }
        }
    };
    std::vector<std::jthread> others;
    for (std::size_t worker = 1; worker < workers; ++worker) {
        others.emplace_back(take_jobs);
    }
    take_jobs();
    others.clear();
    for (const std::exception_ptr& error : errors) {
        if (error) {
            std::rethrow_exception(error);
        }
    }
}

} // namespace murmuration
