#include "platform/interruption.hpp"

#include <array>
#include <atomic>
#include <csignal>

namespace murmuration {
namespace {

constexpr std::array handled_signals{SIGINT, SIGTERM, SIGHUP, SIGPIPE};

/// A signal handler can reach nothing but static storage.
std::atomic<bool>& interruption_flag() {
    static constinit std::atomic<bool> flag = false;
    return flag;
}

void note_interruption(int /*signal*/) {
    interruption_flag() = true;
}

} // namespace

struct Interruption::Handlers : std::array<struct sigaction, handled_signals.size()> {};

Interruption::Interruption() : previous_(std::make_unique<Handlers>()) {
    interruption_flag() = false;
    for (std::size_t i = 0; i < handled_signals.size(); ++i) {
        const int number = handled_signals[i];
        sigaction(number, nullptr, &(*previous_)[i]);
        const bool under_nohup = number == SIGHUP && (*previous_)[i].sa_handler == SIG_IGN;
        struct sigaction action {};
        action.sa_handler = under_nohup ? SIG_IGN : note_interruption;
        action.sa_flags = SA_RESTART;
        sigaction(number, &action, nullptr);
    }
}

Interruption::~Interruption() {
    for (std::size_t i = 0; i < handled_signals.size(); ++i) {
        sigaction(handled_signals[i], &(*previous_)[i], nullptr);
    }
}

bool Interruption::requested() const {
    return interruption_flag();
}

} // namespace murmuration
