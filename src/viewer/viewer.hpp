#pragma once

#include "viewer/threads/feed.hpp"

namespace murmuration {

struct ViewerOptions {
    Feed::Opener opener; // of what it shows first; the kiosk calls it again and again
    Settings settings;   // whose [view] it starts with
    int threads = 0;
    bool kiosk = false;
};

/// Opens the window, and returns once the user has closed it. Throws RunError where there is no
/// display or no OpenGL 3.3, and InputError where the first source cannot be opened.
void run_viewer(const ViewerOptions& options);

} // namespace murmuration
