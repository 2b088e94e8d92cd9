#pragma once

#include "viewer/panels/workspace.hpp"

namespace murmuration {

/// For tests and measurements: where MURMURATION_WINDOW_STATUS names a file, the window keeps its
/// state and the places of its widgets there, as JSON.
class StatusFile {
public:
    StatusFile();

    bool is_wanted() const { return !path_.empty(); }
    /// After each frame. It writes ten times a second at most, unless the window is going to rest.
    void report(const Workspace& work, bool resting, bool input_waiting);

private:
    std::string path_;
    double written_at_ = 0;
    std::int64_t frames_ = 0;
};

} // namespace murmuration
