#include "platform/team.hpp"

#include "core/text.hpp"
#include "platform/cores.hpp"
#include "platform/process.hpp"
#include "platform/system_limits.hpp"

#include <omp.h>

namespace murmuration {
namespace {

std::chrono::microseconds spin_for_team_of(int size) {
    using namespace std::chrono_literals;
    const std::string policy =
        lower_case(trimmed(environment_variable("OMP_WAIT_POLICY").value_or("")));
    if (policy == "passive" || size > usable_cores()) {
        return 0us;
    }
    // The short one bridges the gap between two loops of a step.
    return policy == "active" ? 10s : 50us;
}

/// Leaves the core's units to its other hardware thread.
void ease_off() {
#if defined(__x86_64__) || defined(__i386__)
    __builtin_ia32_pause();
#endif
}

} // namespace

void Team::Bell::wait(std::chrono::microseconds spin, FunctionRef<bool()> ready) {
    using Clock = std::chrono::steady_clock;
    for (const Clock::time_point end = Clock::now() + spin; !ready(); ease_off()) {
        if (Clock::now() >= end) {
            std::unique_lock lock(mutex_);
            ++sleepers_;
            rung_.wait(lock, ready);
            --sleepers_;
            return;
        }
    }
}

void Team::Bell::ring() {
    if (sleepers_ > 0) {
        { const std::lock_guard until_asleep(mutex_); }
        rung_.notify_all();
    }
}

Team::Team(int size) : size_(size), spin_(spin_for_team_of(size)), busy_(1) {
    require_threads(size);
    first_helper_ = std::thread([this] {
#pragma omp parallel num_threads(size_ - 1)
        {
            spread_over_places();
            if (omp_get_thread_num() == 0) {
                leave();
            }
            help(omp_get_thread_num() + 1);
        }
    });
    // Until then the caller might take the memory that their stacks need.
    for_caller_.wait({}, [this] { return busy_ == 0; });
}

Team::~Team() {
    dismissed_ = true;
    for_helpers_.ring();
    first_helper_.join();
}

void Team::run(FunctionRef<void(int)> work) {
    work_ = &work;
    ++round_;
    for_helpers_.ring();
    work(0);
    ++round_;
    for_caller_.wait(spin_, [this] { return busy_ == 0; });
    work_ = nullptr;
}

void Team::help(int member) {
    for (std::uint64_t seen = 0; !dismissed_;) {
        // One that wakes too late for a loop spins again, and so is in time for the next.
        for_helpers_.wait(spin_, [&] { return round_ != seen || dismissed_; });
        seen = round_;
        if (seen % 2 == 1) {
            ++busy_;
            if (round_ == seen) { // else the caller may have missed that, and gone
                (*work_)(member);
            }
            leave();
        }
    }
}

void Team::leave() {
    if (--busy_ == 0) {
        for_caller_.ring();
    }
}

} // namespace murmuration
