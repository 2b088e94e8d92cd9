#pragma once

#include "tracks/bird_ids.hpp"
#include "tracks/own_table.hpp"
#include "tracks/table_layout.hpp"

namespace murmuration {

/// One bird at one time, in SI units along the file's axes.
struct Sighting {
    double time = 0;
    BirdIds::Key key = 0;
    std::int64_t line = 0;
    glm::dvec3 position{0};
    Vec3 velocity{0}; // NaN where unknown
    float bank = 0;   // likewise
    bool is_falcon = false;
};

struct TableRow {
    double time = 0; // s
    std::optional<std::int64_t> frame;
    std::vector<Sighting> sightings; // none where a position is missing
};

struct RowPlace {
    LinePlace line;
    std::int64_t rows_before = 0;
};

/// What was passed over, to be told to the user.
struct RowCounts {
    std::int64_t unseen = 0;       // birds without a position
    std::int64_t unplaced = 0;     // rows without a time or an id
    std::int64_t short_rows = 0;   // rows that lack their last cells
    std::int64_t text_lines = 0;   // comments and other lines without numbers
    std::int64_t empty_frames = 0; // rows of empty cells, where rows count frames
};

/// The rows of one table. A cell that cannot be read throws InputError with its line and column.
class RowReader {
public:
    RowReader(LineReader lines, const TableOptions& options, bool alone, BirdIds& ids);

    /// False at the end.
    bool next(TableRow& row);
    /// Of the row just read, shared with earlier rows that agree. Null where a cell is missing.
    std::shared_ptr<const RunConstants> constants();
    RowPlace place() const { return {lines_.place(), rows_}; }
    void go_to(RowPlace place);
    void rewind() { go_to({layout_.first_row, 0}); }

    const TableLayout& layout() const { return layout_; }
    const LineReader& lines() const { return lines_; }
    const RowCounts& counts() const { return counts_; }

private:
    bool holds_data();
    void check_width();
    std::string_view cell(int column) const;
    std::optional<double> number(int column, double limit) const;
    std::optional<double> time() const;
    std::optional<Sighting> sighting(const RoleColumns& bird) const;

    LineReader lines_;
    TableLayout layout_;
    BirdIds* ids_;
    std::string storage_;
    Cells cells_;
    std::int64_t rows_ = 0;
    RowCounts counts_;
    std::shared_ptr<const RunConstants> constants_;
};

} // namespace murmuration
