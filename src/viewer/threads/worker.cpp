#include "viewer/threads/worker.hpp"

#include "core/stopwatch.hpp"

namespace murmuration {

Worker::Worker(Threading threading, Turn turn) : turn_(std::move(turn)) {
    if (threading == Threading::own_threads) {
        thread_ = std::thread([this] { loop(); });
    }
}

void Worker::wake() {
    const std::lock_guard lock(mutex_);
    woken_ = true;
    changed_.notify_one();
}

void Worker::work(double budget) const {
    const Stopwatch worked;
    for (double left = budget; !thread_.joinable() && turn_(left) <= 0;) {
        left = budget - worked.seconds();
        if (left <= 0) {
            break;
        }
    }
}

void Worker::stop() {
    if (thread_.joinable()) {
        {
            const std::lock_guard lock(mutex_);
            stopping_ = true;
        }
        changed_.notify_one();
        thread_.join();
    }
}

void Worker::loop() {
    constexpr double budget = 0.08; // s, after which the job looks for news
    for (bool stopping = false; !stopping;) {
        const std::chrono::duration<double> rest(turn_(budget));
        std::unique_lock lock(mutex_);
        changed_.wait_for(lock, rest, [this] { return woken_ || stopping_; });
        woken_ = false;
        stopping = stopping_;
    }
}

} // namespace murmuration
