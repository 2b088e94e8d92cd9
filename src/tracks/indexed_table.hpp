#pragma once

#include "core/function_ref.hpp"
#include "tracks/row_reader.hpp"

namespace murmuration {

struct FrameStamp {
    double time = 0; // s
    std::optional<std::int64_t> frame;
    std::shared_ptr<const RunConstants> constants;
};

struct TableSummary {
    std::int64_t sightings = 0;
    glm::dvec3 low{HUGE_VAL};
    glm::dvec3 high{-HUGE_VAL};
    glm::dvec3 birds_low{HUGE_VAL}; // without the falcons
    glm::dvec3 birds_high{-HUGE_VAL};
    BirdIds::Key first_key = 0;
    bool several_birds = false;
    RowCounts passed_over;
};

/// One table with a way to each of its frames. If its rows are ordered by time it keeps their
/// places in the file; if not, it keeps them all.
class IndexedTable {
public:
    IndexedTable(LineReader lines, const TableOptions& options, bool alone, BirdIds& ids);

    /// Reads and checks every row, telling `progress` the share done. Returns the frames by time.
    std::vector<FrameStamp> scan(FunctionRef<void(double)> progress);
    /// Appends the birds of one frame.
    void read(double time, std::vector<Sighting>& out);

    const TableLayout& layout() const { return rows_.layout(); }
    const LineReader& lines() const { return rows_.lines(); }
    const TableSummary& summary() const { return summary_; }
    bool is_ordered() const { return ordered_; }

private:
    struct Mark {
        double time; // no row before the place is this late
        RowPlace place;
    };

    void note(const Sighting& sighting);
    void check_distinct(std::vector<Sighting>& sightings) const;
    std::vector<FrameStamp> load_all();

    RowReader rows_;
    const BirdIds* ids_;
    TableSummary summary_;
    bool ordered_ = true;
    std::vector<Mark> marks_;
    std::optional<Mark> next_frame_;
    std::vector<Sighting> all_; // by time, where the file is not
};

} // namespace murmuration
