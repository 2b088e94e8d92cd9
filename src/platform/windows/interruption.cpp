#include "platform/interruption.hpp"

#include "platform/windows/win32.hpp"

#include <atomic>

namespace murmuration {
namespace {

constinit std::atomic<int> listeners = 0;
constinit std::atomic<bool> interrupted = false;

/// Runs on a thread of its own.
BOOL WINAPI note_interruption(DWORD event) {
    if (listeners == 0) {
        return FALSE;
    }
    interrupted = true;
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        // The console is closing. Windows ends the program when this returns, or after 5 s.
        Sleep(INFINITE);
    }
    return TRUE;
}

} // namespace

struct Interruption::Handlers {};

Interruption::Interruption() {
    // Never removed, since that would wait for the handler to return.
    [[maybe_unused]] static const BOOL installed = SetConsoleCtrlHandler(note_interruption, TRUE);
    interrupted = false;
    ++listeners;
}

Interruption::~Interruption() {
    --listeners;
}

bool Interruption::requested() const {
    return interrupted;
}

} // namespace murmuration
