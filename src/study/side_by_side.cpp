#include "study/side_by_side.hpp"

#include "core/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace murmuration {

void side_by_side(std::size_t jobs, int threads, FunctionRef<void(std::size_t, int)> job) {
    const auto total = static_cast<std::size_t>(resolve_threads(threads));
    const std::size_t workers = std::min(jobs, total);
    std::vector<std::exception_ptr> errors(jobs);
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t index = next++; index < jobs; index = next++) {
            try {
                job(index, static_cast<int>(total / workers));
            } catch (...) {
                errors[index] = std::current_exception();
                next = jobs;
            }
        }
    };
    std::vector<std::jthread> others;
    for (std::size_t worker = 1; worker < workers; ++worker) {
        others.emplace_back(work);
    }
    work();
    others.clear();
    for (const std::exception_ptr& error : errors) {
        if (error) {
            std::rethrow_exception(error);
        }
    }
}

} // namespace murmuration
