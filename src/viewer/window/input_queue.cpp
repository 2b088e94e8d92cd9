#include "viewer/window/input_queue.hpp"

#include <algorithm>

namespace murmuration {
namespace {

using EventKind = InputEvent::Kind;

/// Whether a frame that has seen `earlier` would misread `event`.
bool must_wait(const InputEvent& event, const InputEvent& earlier) {
    switch (earlier.kind) {
    case EventKind::move:
        return event.kind == EventKind::button || event.kind == EventKind::wheel;
    case EventKind::wheel:
        return event.kind != EventKind::wheel;
    case EventKind::key:
        if (earlier.down) {
            return event.kind != EventKind::text;
        }
        return event.kind == EventKind::key && event.code == earlier.code;
    case EventKind::text:
        return event.kind != EventKind::text;
    case EventKind::button:
        break;
    }
    return true;
}

} // namespace

void InputQueue::add(const InputEvent& event) {
    // A key that is held while drawing is slow must not pile up presses for later.
    constexpr std::size_t backlog_without_repeats = 4;
    if (!event.press.repeat || events_.size() < backlog_without_repeats) {
        events_.push_back(event);
    }
}

std::vector<InputEvent> InputQueue::take_for_frame() {
    std::vector<InputEvent> taken;
    while (!events_.empty() && std::ranges::none_of(taken, [&](const InputEvent& earlier) {
        return must_wait(events_.front(), earlier);
    })) {
        taken.push_back(events_.front());
        events_.pop_front();
    }
    return taken;
}

} // namespace murmuration
