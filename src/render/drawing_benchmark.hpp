#pragma once

#include "murmuration/core/snapshot.hpp"
#include "scene/view_options.hpp"

#include <string>

namespace murmuration {

/// Means over the frames.
struct DrawingTimes {
    std::string device; // as OpenGL names it
    std::size_t birds_drawn = 0;
    double milliseconds = 0;     // by the clock, until the picture is finished
    double cpu_milliseconds = 0; // summed over the threads
    double bytes_uploaded = 0;
    double draw_calls = 0;
};

/// Draws the flock offscreen as the window does, taking it for a new snapshot at every frame.
/// Throws RunError where there is no OpenGL.
DrawingTimes time_drawing(const Snapshot& snapshot, int width, int height, int frames = 60,
                          const ViewOptions& options = {});

} // namespace murmuration
