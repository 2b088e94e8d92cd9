#include "tracks/table_shape.hpp"

#include "core/text.hpp"
#include "murmuration/core/error.hpp"
#include "tracks/cell_numbers.hpp"
#include "tracks/cell_times.hpp"
#include "tracks/column_roles.hpp"
#include "tracks/units.hpp"

#include <algorithm>

namespace murmuration {
namespace {

struct FirstLine {
    LinePlace place;
    std::string text; // without the mark of a comment
    bool is_comment;
};
using FirstLines = std::vector<FirstLine>;

FirstLines read_first_lines(LineReader& lines) {
    constexpr std::size_t most_lines = 1000;
    constexpr std::size_t most_bytes = 1 << 18;
    FirstLines first;
    std::size_t bytes = 0;
    std::string_view line;
    for (LinePlace place = lines.place(); lines.next(line); place = lines.place()) {
        const std::optional<std::string_view> comment = comment_text(line);
        const std::string_view text = comment.value_or(line);
        if (text.find_first_not_of(" \t,;|\"") != text.npos) {
            first.push_back({place, std::string(text), comment.has_value()});
            bytes += text.size();
        }
        if (first.size() == most_lines || (bytes > most_bytes && first.size() >= 4)) {
            break;
        }
    }
    return first;
}

Cells cells_of(std::string_view line, char delimiter) {
    Cells cells;
    split_cells(line, delimiter, cells);
    return cells;
}

/// Numbers, times and words such as NaN; 0 if there are too few for a row of data.
std::size_t data_cells(const Cells& cells) {
    const auto count = std::ranges::count_if(cells, [](std::string_view cell) {
        return !cell.empty() && (is_numeric(cell) || is_missing(cell) || cell_clock_time(cell));
    });
    return count >= 2 ? count : 0;
}

char choose_delimiter(const FirstLines& first) {
    const auto score = [&](char delimiter) {
        std::size_t total = 0;
        for (const FirstLine& line : first) {
            total += line.is_comment ? 0 : data_cells(cells_of(line.text, delimiter));
        }
        return total;
    };
    char best = ' ';
    std::size_t best_score = 0;
    for (const char delimiter : {'\t', ';', '|', ','}) {
        if (const std::size_t total = score(delimiter); total > best_score) {
            best = delimiter;
            best_score = total;
        }
    }
    // Spaces also lie within names, so they win only where cells would hold several numbers.
    const bool several_numbers = std::ranges::any_of(first, [&](const FirstLine& line) {
        const Cells cells = cells_of(line.text, best);
        return !line.is_comment && data_cells(cells) > 0 &&
               std::ranges::any_of(cells, [](std::string_view cell) {
                   const Cells words = cells_of(cell, ' ');
                   return data_cells(words) == words.size();
               });
    });
    return several_numbers && score(' ') > best_score ? ' ' : best;
}

std::vector<ColumnName> names_of(const FirstLine& line, char delimiter) {
    std::string_view text = line.text;
    const std::size_t colon = text.find(": ");
    if (line.is_comment && colon < text.find_first_of(",;\t")) {
        text.remove_prefix(colon + 2); // "# columns: t x y"
    }
    std::vector<ColumnName> names;
    for (const std::string_view cell : cells_of(text, delimiter)) {
        if (delimiter == ' ' && !names.empty() && cell.find_first_of("([") == 0) {
            names.back() = read_column_name(names.back().text + std::string(cell));
        } else {
            names.push_back(read_column_name(cell));
        }
    }
    while (!names.empty() && names.back().text.empty()) {
        names.pop_back();
    }
    return names;
}

bool fits_row(const std::vector<ColumnName>& names, const Cells& row) {
    return names.size() >= filled_width(row) && names.size() <= row.size();
}

/// The line's names if it can be the header of `row`. Behind a comment mark, prose must not pass
/// for a header, and the delimiter may be another than that of the rows.
std::vector<ColumnName> header_names(const FirstLine& line, char delimiter, const Cells& row,
                                     const ColumnMap& map) {
    for (const char tried : {delimiter, ',', ';', '\t', ' '}) {
        std::vector<ColumnName> names = names_of(line, tried);
        const bool is_plain = tried == delimiter && !line.is_comment && !map.names(role::x);
        const bool has_row_names = names.size() + 1 == row.size() && !line.is_comment;
        if (names_positions(names, map) && (is_plain || has_row_names || fits_row(names, row))) {
            return names;
        }
    }
    return {};
}

/// Takes the units from a line below the header, if that is what it holds.
bool take_unit_row(const FirstLine& line, TableShape& shape) {
    std::vector<std::string> units;
    for (std::string_view cell : cells_of(line.text, shape.delimiter)) {
        const bool bracketed = cell.size() >= 2 && cell.find_first_of("([") == 0;
        units.push_back(lower_case(bracketed ? cell.substr(1, cell.size() - 2) : cell));
    }
    if (std::ranges::count_if(units, is_unit) < 2 || std::ranges::any_of(units, is_numeric) ||
        (shape.delimiter == ' ' && units.size() != shape.header.size())) {
        return false;
    }
    for (std::size_t i = 0; i < std::min(units.size(), shape.header.size()); ++i) {
        shape.header[i].unit = is_missing(units[i]) ? shape.header[i].unit : units[i];
    }
    return true;
}

/// A header of 0, 1, 2, ... or 1, 2, 3, ..., as pandas writes over nameless columns.
bool numbers_the_columns(const Cells& cells) {
    const std::size_t first = cells.front() == "0" ? 0 : 1;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (cells[i] != std::to_string(first + i)) {
            return false;
        }
    }
    return true;
}

/// R writes no name over its column of row numbers.
void allow_for_row_names(TableShape& shape) {
    double previous = 0;
    for (const std::vector<std::string>& row : shape.sample) {
        const double number = cell_number(row.front(), {}).value_or(0);
        if (row.size() != shape.header.size() + 1 || row.back().empty() || number != ++previous) {
            return;
        }
    }
    if (shape.sample.size() > 1) {
        shape.header.insert(shape.header.begin(), ColumnName{});
    }
}

} // namespace

TableShape find_table_shape(LineReader& lines, const ColumnMap& map) {
    const FirstLines first = read_first_lines(lines);
    TableShape shape;
    shape.delimiter = choose_delimiter(first);
    std::vector<Cells> rows(first.size()); // empty for a line that is no row of data
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (Cells cells = cells_of(first[i].text, shape.delimiter);
            !first[i].is_comment && data_cells(cells) > 0) {
            rows[i] = std::move(cells);
        }
    }
    // Titles may hold numbers too, so the rows begin with the first that is as wide as most.
    std::vector<std::size_t> widths;
    for (const Cells& row : rows) {
        widths.insert(widths.end(), row.empty() ? 0 : 1, data_cells(row));
    }
    if (widths.empty()) {
        throw InputError(lines.name() + (first.empty() ? " is empty" : " has no rows of numbers"));
    }
    std::ranges::sort(widths);
    std::size_t start = 0;
    while (rows[start].empty() || data_cells(rows[start]) < widths[widths.size() / 2]) {
        ++start;
    }

    std::size_t body = start;
    while (body > 0 && shape.header.empty()) {
        --body;
        if (rows[body].empty()) {
            shape.header = header_names(first[body], shape.delimiter, rows[start], map);
        }
    }
    if (shape.header.empty()) {
        // Names that mean nothing to us are a header all the same, to be shown to the user.
        for (body = start; body > 0 && !rows[body - 1].empty();) {
            --body;
        }
        if (body > 0 && !first[body - 1].is_comment &&
            fits_row(names_of(first[body - 1], shape.delimiter), rows[start])) {
            shape.header = names_of(first[--body], shape.delimiter);
        }
    }
    if (!shape.header.empty()) {
        shape.header_line = first[body++].place.lines_before + 1;
        const bool is_rule = first[body].text.find_first_not_of("-=_+|,;: \t") == std::string::npos;
        body += body < start && (is_rule || take_unit_row(first[body], shape)) ? 1 : 0;
    }
    if (shape.header.empty() && body + 1 < rows.size() && !rows[body + 1].empty() &&
        numbers_the_columns(rows[body]) && first[body + 1].text.find('.') != std::string::npos) {
        shape.header_line = first[body++].place.lines_before + 1;
    }
    shape.first_row = first[body].place;
    for (; body < rows.size(); ++body) {
        if (!rows[body].empty()) {
            shape.sample.emplace_back(rows[body].begin(), rows[body].end());
        }
    }
    if (!shape.header.empty()) {
        allow_for_row_names(shape);
    }
    return shape;
}

} // namespace murmuration
