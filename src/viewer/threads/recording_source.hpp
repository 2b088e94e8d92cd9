#pragma once

#include "murmuration/core/error.hpp"
#include "murmuration/io/recording.hpp"
#include "platform/paths.hpp"
#include "viewer/threads/source.hpp"

#include <algorithm>

namespace murmuration {

class RecordingSource final : public Source {
public:
    RecordingSource(Recording recording, std::vector<std::string> paths)
        : recording_(std::move(recording)), paths_(std::move(paths)) {}

    SourceInfo info() const override {
        std::string name = paths_.empty() ? "Recording" : file_name_of(paths_.front());
        if (paths_.size() > 1) {
            name += " and " + std::to_string(paths_.size() - 1) + " more";
        }
        const Range timeline{recording_.time(0), recording_.time(recording_.frames() - 1)};
        return {name, recording_.description(), timeline, paths_};
    }
    const Settings* settings() const override { return nullptr; }
    double time() const override { return recording_.time(index_); }
    bool at_end() const override { return index_ + 1 >= recording_.frames(); }
    Snapshot snapshot(const SnapshotRequest& /*request*/) override {
        return recording_.frame(index_);
    }

    void advance(double seconds, double /*budget*/, const TurnRateSink& /*sink*/) override {
        if (!at_end()) {
            index_ = std::max(index_ + 1, recording_.index_at(time() + seconds));
        }
    }
    void restart() override { index_ = 0; }
    void seek(double time) override { index_ = recording_.index_at(time); }
    std::string apply(const Command& /*command*/) override {
        throw InputError("A recording cannot be changed.");
    }
    void save(SavedForm /*form*/, const std::string& /*path*/,
              const Section& /*view*/) const override {
        throw InputError("A recording has no settings or state to save.");
    }

private:
    Recording recording_;
    std::vector<std::string> paths_;
    std::size_t index_ = 0;
};

} // namespace murmuration
