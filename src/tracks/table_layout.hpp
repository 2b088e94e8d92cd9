#pragma once

#include "murmuration/io/recording.hpp"
#include "tracks/cell_numbers.hpp"
#include "tracks/column_roles.hpp"
#include "tracks/table_shape.hpp"

namespace murmuration {

enum class TimeSource : std::uint8_t {
    column,     // numbers
    clock,      // times of day, or dates with times
    row_number, // each row is a frame
    none,       // all rows are one frame
};

/// All that is needed to turn a table's rows into birds.
struct TableLayout {
    char delimiter = ',';
    DecimalMarks marks;
    LinePlace first_row;
    std::int64_t header_line = 0;   // 0 without a header
    std::vector<ColumnName> header; // nameless ones without a header
    std::vector<RoleColumns> birds; // more than one where a row is a frame
    bool wide = false;
    bool anonymous = false;            // --map id=none: no bird is followed from frame to frame
    bool own = false;                  // a trajectory of this program, read as it was written
    std::vector<int> constant_columns; // of RunConstants, where it has them

    TimeSource time_source = TimeSource::none;
    int time_column = no_column;
    double ticks_a_second = 1;
    std::vector<double> scale;      // to SI units, for each column
    std::vector<std::string> notes; // on the units, for the user

    /// 'x (m)', or "column 3".
    std::string column_title(int column) const;
};

/// `alone` is false for one of several files.
TableLayout find_table_layout(LineReader& lines, const TableOptions& options, bool alone);

/// Sets the layout's times and scales. Part of find_table_layout.
void choose_units(TableLayout& layout, const TableShape& shape, const TableOptions& options,
                  bool alone);

} // namespace murmuration
