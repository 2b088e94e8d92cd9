#include "io/interruption.hpp"

#include <atomic>

namespace murmuration {
namespace {

constexpr std::array<int, 3> handled_signals{SIGINT, SIGTERM, SIGXFSZ};

/// A signal handler can reach nothing but static storage.
std::atomic<bool>& interruption_flag() {
    static constinit std::atomic<bool> flag = false;
    return flag;
}

void note_interruption(int /*signal*/) {
    interruption_flag() = true;
}

} // namespace

Interruption::Interruption() {
    interruption_flag() = false;
    for (std::size_t i = 0; i < handled_signals.size(); ++i) {
        struct sigaction action {};
        action.sa_handler = handled_signals[i] == SIGXFSZ ? SIG_IGN : note_interruption;
        action.sa_flags = SA_RESTART;
        sigaction(handled_signals[i], &action, &previous_[i]);
    }
}

Interruption::~Interruption() {
    for (std::size_t i = 0; i < handled_signals.size(); ++i) {
        sigaction(handled_signals[i], &previous_[i], nullptr);
    }
}

bool Interruption::requested() const {
    return interruption_flag();
}

} // namespace murmuration
