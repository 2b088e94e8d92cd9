#pragma once

#include <cstdint>
#include <deque>
#include <vector>

namespace murmuration {

/// A key, or a typed character: signs are known by that, since layouts put them on other keys.
struct KeyPress {
    int key = 0; // GLFW's code, but of the letter that the user's layout has there
    unsigned int text = 0;
    bool control = false;
    bool repeat = false;
};

struct InputEvent {
    enum class Kind : std::uint8_t { move, wheel, button, key, text };

    Kind kind = Kind::move;
    int code = 0; // of the button or key
    bool down = false;
    double x = 0; // the place in the window, or the wheel's notches
    double y = 0;
    KeyPress press;
};

/// ImGui sees the state of the mouse and keys once a frame, and would miss a quick click or a
/// keystroke between two slow frames. This hands events on no faster than a frame can take them in.
class InputQueue {
public:
    void add(const InputEvent& event);
    std::vector<InputEvent> take_for_frame();
    bool empty() const { return events_.empty(); }

private:
    std::deque<InputEvent> events_;
};

} // namespace murmuration
