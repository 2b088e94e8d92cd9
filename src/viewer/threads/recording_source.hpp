#pragma once

#include "murmuration/io/recording.hpp"
#include "viewer/threads/source.hpp"

namespace murmuration {

class RecordingSource final : public Source {
public:
    RecordingSource(Recording recording, std::vector<std::string> paths);

    SourceInfo info() const override;
    const Settings* settings() const override { return nullptr; }
    double time() const override { return recording_.time(index_); }
    bool at_end() const override { return index_ + 1 >= recording_.frames(); }
    Snapshot snapshot(const SnapshotRequest& request) override;

    void advance(double seconds, double budget, const TurnRateSink& sink) override;
    void restart() override { index_ = 0; }
    void seek(double time) override { index_ = recording_.index_at(time); }
    std::string apply(const Command& command) override;
    void save(SavedForm form, const std::string& path, const Section& view) const override;

private:
    Recording recording_;
    std::vector<std::string> paths_;
    std::size_t index_ = 0;
};

} // namespace murmuration
