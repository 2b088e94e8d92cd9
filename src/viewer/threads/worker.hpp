#pragma once

#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <thread>

namespace murmuration {

/// Where simulating, measuring and encoding are done.
enum class Threading : std::uint8_t { own_threads, frame_loop };

/// Gives a job one turn after another: on a thread of its own, or else within work().
class Worker {
public:
    /// Does a piece of the job, within `budget` seconds if it can be divided that finely. Returns
    /// the seconds until there is more to do.
    using Turn = std::function<double(double budget)>;
    static constexpr double idle = 3600; // s, for a job that waits for wake()

    Worker(Threading threading, Turn turn);
    ~Worker() { stop(); }

    /// Ends a rest, as there is something new to do.
    void wake();
    /// Gives turns, one at least, until the job rests or `budget` seconds are spent. Does nothing
    /// where a thread gives them.
    void work(double budget) const;
    /// Waits for the thread's present turn, and ends the thread.
    void stop();

private:
    void loop();

    Turn turn_;
    std::mutex mutex_;
    std::condition_variable changed_;
    bool woken_ = false;
    bool stopping_ = false;
    std::thread thread_;
};

} // namespace murmuration
