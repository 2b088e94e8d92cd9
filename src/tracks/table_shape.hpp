#pragma once

#include "tracks/cells.hpp"
#include "tracks/column_map.hpp"

namespace murmuration {

/// What the first lines of a table show, before its columns have a meaning.
struct TableShape {
    char delimiter = ',';
    std::vector<ColumnName> header; // empty if there is none
    std::int64_t header_line = 0;
    LinePlace first_row;
    std::vector<std::vector<std::string>> sample; // the first rows of numbers
};

/// Finds the delimiter, and the header among titles and comments.
TableShape find_table_shape(LineReader& lines, const ColumnMap& map);

} // namespace murmuration
