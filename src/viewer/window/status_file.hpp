#pragma once

#include "viewer/panels/workspace.hpp"
#include "viewer/window/input_queue.hpp"

namespace murmuration {

/// For tests and measurements: where MURMURATION_WINDOW_STATUS names a file, the window keeps its
/// state and the places of its widgets there, as JSON.
class StatusFile {
public:
    StatusFile();

    bool is_wanted() const { return !path_.empty(); }
    /// Counts the Pause key, by which a test learns that its earlier input has arrived.
    void note(const KeyPress& press);
    /// After each frame. It writes ten times a second at most, unless the window is going to rest.
    void report(const Workspace& work, bool resting, bool input_waiting);

private:
    /// Whether all input has been acted on, and the outcome drawn.
    bool settles(const Session& session, bool input_waiting);

    std::string path_;
    double written_at_ = 0;
    std::int64_t frames_ = 0;
    std::int64_t marks_ = 0;
    int quiet_frames_ = 0;
    double outcome_time_ = 0; // simulated s
    bool settled_ = false;
};

} // namespace murmuration
