#pragma once

#include "viewer/viewer.hpp"

namespace murmuration {

/// Threading::frame_loop where the environment has MURMURATION_ONE_THREAD=1.
Threading desktop_threading();

/// Opens the window, and returns once the user has closed it. Throws RunError where there is no
/// display or no OpenGL 3.3, and InputError where the first source cannot be opened.
void run_viewer(const ViewerOptions& options);

} // namespace murmuration
