#pragma once

#include "tracks/frame_motion.hpp"
#include "tracks/indexed_table.hpp"

#include <map>

namespace murmuration {

/// Joins the tables of a recording into frames.
class Recording::Reader {
public:
    Reader(std::vector<LineReader> files, const TableOptions& options, const Progress& progress);

    std::size_t frames() const { return stamps_.size(); }
    double time(std::size_t index) const;
    Snapshot frame(std::size_t index);
    const std::string& description() const { return description_; }

private:
    void scan(const Progress& progress);
    void choose_ids();
    void choose_origin();
    void find_plane();
    const SeenFrame& seen(std::size_t index);
    bool follows_by_a_step(std::size_t index) const;
    void keep_to_the_run(std::size_t index, Snapshot& snapshot) const;
    std::string describe();
    std::string warnings();

    TableOptions options_;
    BirdIds ids_;
    std::vector<IndexedTable> tables_;
    std::vector<FrameStamp> stamps_;
    bool file_is_bird_ = false;
    bool own_ = false;     // every table is a trajectory of this program
    bool flat_ = false;    // the birds keep to a plane,
    bool level_ = false;   // and it is level
    glm::dvec3 origin_{0}; // m, along the file's axes
    std::map<std::size_t, SeenFrame> recent_;
    std::string description_;
};

} // namespace murmuration
