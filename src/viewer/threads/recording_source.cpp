#include "viewer/threads/recording_source.hpp"

#include "murmuration/core/error.hpp"
#include "platform/paths.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace murmuration {

RecordingSource::RecordingSource(Recording recording, std::vector<std::string> paths)
    : recording_(std::move(recording)), paths_(std::move(paths)) {}

SourceInfo RecordingSource::info() const {
    std::string name = paths_.empty() ? "Recording" : file_name_of(paths_.front());
    if (paths_.size() > 1) {
        name += fmt::format(" and {} more", paths_.size() - 1);
    }
    const Range timeline{recording_.time(0), recording_.time(recording_.frames() - 1)};
    return {name, recording_.description(), timeline, paths_};
}

Snapshot RecordingSource::snapshot(const SnapshotRequest& /*request*/) {
    return recording_.frame(index_);
}

void RecordingSource::advance(double seconds, double /*budget*/, const TurnRateSink& /*sink*/) {
    if (!at_end()) {
        index_ = std::max(index_ + 1, recording_.index_at(time() + seconds));
    }
}

std::string RecordingSource::apply(const Command& /*command*/) {
    throw InputError("A recording cannot be changed.");
}

void RecordingSource::save(SavedForm /*form*/, const std::string& /*path*/,
                           const Section& /*view*/) const {
    throw InputError("A recording has no settings or state to save.");
}

} // namespace murmuration
