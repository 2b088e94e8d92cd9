#pragma once

#include "formats/results/snapshot_writer.hpp"

namespace murmuration {

/// NAME.pvd, which lists a .vtp file a frame in the folder NAME_frames.
class ParaviewWriter final : public SnapshotWriter {
public:
    explicit ParaviewWriter(const std::string& path);
    ~ParaviewWriter() override;

    void add(const Snapshot& snapshot) override;
    void finish(bool whole) override;

private:
    std::string collection(const std::string& folder) const;
    void replace_older_frames();

    std::string folder_;
    std::string working_folder_; // another one while an older result must stay whole
    std::vector<double> times_;
    bool finished_ = false;
};

} // namespace murmuration
