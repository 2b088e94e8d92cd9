#include "tracks/table_layout.hpp"

#include "core/suggest.hpp"
#include "murmuration/core/error.hpp"
#include "tracks/column_roles.hpp"
#include "tracks/own_table.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace murmuration {
namespace {

/// Whether one of the first two columns stays the same while the other counts, as a time and an id.
bool begins_with_time_and_id(const TableShape& shape) {
    const auto is_whole = [&](std::size_t column) {
        return std::ranges::all_of(shape.sample, [&](const std::vector<std::string>& row) {
            return std::fmod(cell_number(row[column], {}).value_or(0.5), 1) == 0;
        });
    };
    if (!is_whole(0) && !is_whole(1)) {
        return false;
    }
    for (const std::size_t slow : {0, 1}) {
        std::size_t repeats = 0;
        std::size_t stalls = 0;
        for (std::size_t i = 1; i < shape.sample.size(); ++i) {
            const auto& row = shape.sample[i];
            const auto& above = shape.sample[i - 1];
            const bool repeated = row[slow] == above[slow] && !is_missing(row[slow]);
            repeats += repeated ? 1 : 0;
            stalls += repeated && row[1 - slow] == above[1 - slow] ? 1 : 0;
        }
        const std::size_t rows = shape.sample.size();
        if (stalls == 0 && 3 * repeats >= rows && repeats + 1 < rows) {
            return true;
        }
    }
    return false;
}

/// Triples of x, y and z after any mapped columns of times and frames.
std::vector<RoleColumns> triples(const TableLayout& layout, const ColumnMap& map) {
    RoleColumns clock;
    clock[role::time] = map.find(role::time, layout.header);
    clock[role::frame] = map.find(role::frame, layout.header);
    const int first = std::max(clock[role::time], clock[role::frame]) + 1;
    const int width = static_cast<int>(layout.header.size());
    const int axes = map.drops(role::z) ? 2 : 3;
    if (width == first || (width - first) % axes != 0) {
        throw InputError(fmt::format(
            "{} columns are not sets of x, y, z. If the first holds times add --map time=1; if "
            "there is no z, --map z=none",
            width - first));
    }
    std::vector<RoleColumns> birds;
    for (int column = first; column < width; column += axes) {
        birds.push_back(clock);
        for (int axis = 0; axis < axes; ++axis) {
            birds.back()[role::x + axis] = column + axis;
        }
    }
    return birds;
}

void choose_columns(TableLayout& layout, const TableShape& shape, const ColumnMap& map,
                    const TableOptions& options, bool alone) {
    const std::size_t width = layout.header.size();
    const bool named = names_positions(layout.header, map);
    if (named || map.names(role::x) || (!shape.header.empty() && options.layout != "wide")) {
        layout.birds = assign_columns(layout.header, map, options.layout);
        layout.wide = layout.birds.size() > 1 || options.layout == "wide";
        return;
    }
    constexpr std::size_t widest_long_table = 24;
    const bool plainly_triples =
        options.layout.empty() &&
        (alone ? width > 3 && (width % 3 == 0 || map.names(role::time) || map.names(role::frame)) &&
                     (width > widest_long_table || !begins_with_time_and_id(shape))
               : width == 3);
    if (options.layout != "wide" && !plainly_triples) {
        throw InputError(fmt::format(
            "there is no header to say what the {} columns are. Name them, as in --map "
            "time=1,id=2,x=3,y=4,z=5, or give --layout wide if a row is a frame of x,y,z triples",
            width));
    }
    layout.birds = triples(layout, map);
    layout.wide = true;
}

DecimalMarks find_decimal_marks(const TableLayout& layout, const TableShape& shape,
                                const TableOptions& options) {
    if (!options.decimal.empty()) {
        return {options.decimal == "point", options.decimal == "comma", true};
    }
    DecimalMarks marks;
    for (const std::vector<std::string>& row : shape.sample) {
        for (const RoleColumns& bird : layout.birds) {
            for (int role = 0; role < role::count; ++role) {
                if (role != role::id && bird[role] != no_column && bird[role] < std::ssize(row)) {
                    marks.learn(row[bird[role]]);
                }
            }
        }
    }
    return marks;
}

} // namespace

std::string TableLayout::column_title(int column) const {
    return header[column].text.empty() ? fmt::format("column {}", column + 1)
                                       : quote(header[column].text);
}

TableLayout find_table_layout(LineReader& lines, const TableOptions& options, bool alone) {
    const ColumnMap map(options.map);
    const TableShape shape = find_table_shape(lines, map);
    TableLayout layout;
    layout.delimiter = shape.delimiter;
    layout.first_row = shape.first_row;
    layout.header_line = shape.header_line;
    layout.header = shape.header;
    layout.anonymous = map.drops(role::id) && alone;
    if (shape.header.empty()) {
        std::size_t width = 0;
        for (const std::vector<std::string>& row : shape.sample) {
            // One empty cell may come of a delimiter at the end of the line; three are a bird.
            width =
                std::max(width, row.size() - (row.back().empty() && row.size() % 3 == 1 ? 1 : 0));
        }
        layout.header.resize(width);
    }
    try {
        choose_columns(layout, shape, map, options, alone);
        layout.marks = find_decimal_marks(layout, shape, options);
        choose_units(layout, shape, options, alone);
    } catch (const InputError& error) {
        lines.fail(error.what(),
                   shape.header.empty() ? shape.first_row.lines_before + 1 : shape.header_line);
    }
    layout.own = (options.up.empty() || options.up == "z") &&
                 is_own_table(layout.header, layout.birds.front());
    if (layout.own) {
        layout.constant_columns = find_constant_columns(layout.header);
    }
    return layout;
}

} // namespace murmuration
