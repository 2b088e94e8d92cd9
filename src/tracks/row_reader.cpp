#include "tracks/row_reader.hpp"

#include "core/suggest.hpp"
#include "core/text.hpp"
#include "core/tidy_time.hpp"
#include "platform/encoding.hpp"
#include "tracks/cell_times.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

constexpr double largest_table_length = 1e9; // m, and m/s
constexpr double largest_table_time = 1e19;  // nanoseconds since 1970 fit
constexpr double largest_table_frame = 1e15;

} // namespace

RowReader::RowReader(LineReader lines, const TableOptions& options, bool alone, BirdIds& ids)
    : lines_(std::move(lines)), layout_(find_table_layout(lines_, options, alone)), ids_(&ids) {
    rewind();
}

void RowReader::go_to(RowPlace place) {
    lines_.go_to(place.line);
    rows_ = place.rows_before;
}

bool RowReader::holds_data() {
    const std::size_t width = filled_width(cells_);
    if (width == 0) {
        counts_.text_lines += cells_.empty() ? 1 : 0;
        counts_.empty_frames +=
            cells_.size() > 1 && layout_.time_source == TimeSource::row_number ? 1 : 0;
        return false;
    }
    // A lone remark, or the header again where files were joined.
    const int x = layout_.birds.front()[role::x];
    const bool is_text = width == 1 ? !is_missing(cells_[0]) && !is_numeric(cells_[0]) &&
                                          cells_[0].find_first_of(",;\t") == std::string::npos
                                    : !cell(x).empty() && cell(x) == layout_.header[x].text;
    counts_.text_lines += is_text ? 1 : 0;
    return !is_text;
}

void RowReader::check_width() {
    const std::size_t expected = layout_.header.size();
    const std::size_t width = cells_.size() > expected ? filled_width(cells_) : cells_.size();
    if (cells_.size() >= expected && width <= expected) {
        return;
    }
    // Spreadsheets leave out empty cells at the end. Between spaces, any cell may be the lost one.
    const auto is_there = [&](int column) { return column < static_cast<int>(width); };
    const auto stays_whole = [&](const RoleColumns& bird) {
        const auto all_or_none = [&](int first) {
            return is_there(std::max({bird[first], bird[first + 1], bird[first + 2]})) ||
                   !is_there(std::min(bird[first], bird[first + 1]));
        };
        return all_or_none(role::x) && all_or_none(role::vx) && is_there(bird[role::id]) &&
               is_there(layout_.time_column);
    };
    if (width < expected && (layout_.delimiter != ' ' || layout_.wide) &&
        std::ranges::all_of(layout_.birds, stays_whole)) {
        ++counts_.short_rows;
        return;
    }
    lines_.fail(
        fmt::format("the row has {} cells separated by {}, where the table has {} columns{}", width,
                    delimiter_name(layout_.delimiter), expected,
                    width > expected && layout_.delimiter == ','
                        ? "; decimal commas and names with commas need quotes, or another delimiter"
                        : ""));
}

std::string_view RowReader::cell(int column) const {
    return column != no_column && column < std::ssize(cells_) ? cells_[column] : "";
}

std::optional<double> RowReader::number(int column, double limit) const {
    const std::string_view text = cell(column);
    if (is_missing(text)) {
        return {};
    }
    const std::optional<double> value = cell_number(text, layout_.marks);
    if (value && std::abs(*value * layout_.scale[column]) <= limit) {
        return *value * layout_.scale[column];
    }
    const std::string problem =
        value                  ? fmt::format("is beyond the limit of {:g}", limit)
        : !is_numeric(text)    ? "is not a number"
        : layout_.marks.stated ? "does not have the mark given with --decimal"
                               : "can be read in two ways; give --decimal point or --decimal comma";
    lines_.fail(fmt::format("{} in {} {}", quote(narrow_to_utf8(text)),
                            layout_.column_title(column), problem));
}

std::optional<double> RowReader::time() const {
    std::optional<double> ticks = 0;
    const std::string_view text = cell(layout_.time_column);
    if (layout_.time_source == TimeSource::row_number) {
        ticks = static_cast<double>(rows_);
    } else if (layout_.time_source == TimeSource::clock && !is_missing(text)) {
        ticks = cell_clock_time(text);
        if (!ticks || *ticks > largest_table_time) {
            lines_.fail(fmt::format("{} in {} is not a time like 2024-03-01 17:05:30.2",
                                    quote(narrow_to_utf8(text)),
                                    layout_.column_title(layout_.time_column)));
        }
    } else if (layout_.time_source != TimeSource::none) {
        ticks = number(layout_.time_column, largest_table_time);
    }
    return ticks ? std::optional(tidy_time(*ticks / layout_.ticks_a_second)) : std::nullopt;
}

std::optional<Sighting> RowReader::sighting(const RoleColumns& bird) const {
    Sighting seen;
    bool whole = true;
    bool moving = true;
    for (int axis = 0; axis < (bird.has(role::z) ? 3 : 2); ++axis) {
        const std::optional<double> place = number(bird[role::x + axis], largest_table_length);
        const std::optional<double> speed = number(bird[role::vx + axis], largest_table_length);
        whole &= place.has_value();
        moving &= speed.has_value();
        seen.position[axis] = place.value_or(0);
        seen.velocity[axis] = static_cast<float>(speed.value_or(0));
    }
    // Some trackers write one of these in every coordinate of a bird that they have lost.
    for (const std::string_view mark : {"-9999", "-9999.0", "-999", "-999.0"}) {
        whole &= cell(bird[role::x]) != mark || cell(bird[role::y]) != mark;
    }
    seen.velocity = moving ? seen.velocity : Vec3(NAN);
    seen.bank = static_cast<float>(number(bird[role::bank], largest_table_length).value_or(NAN));
    const std::string kind = lower_case(cell(bird[role::kind]));
    seen.is_falcon = kind == "falcon" || kind == "predator";
    seen.line = lines_.place().lines_before;
    return whole ? std::optional(seen) : std::nullopt;
}

std::shared_ptr<const RunConstants> RowReader::constants() {
    const std::vector<int>& columns = layout_.constant_columns;
    if (columns.empty() ||
        std::ranges::any_of(columns, [&](int column) { return is_missing(cell(column)); })) {
        return nullptr;
    }
    const auto within = [&](int column, Range range, bool whole = false) {
        const double value = number(column, HUGE_VAL).value_or(NAN);
        if (!(value >= range.low && value <= range.high) || (whole && value != std::floor(value))) {
            lines_.fail(fmt::format("{} must be {}from {} to {}, not {}",
                                    layout_.column_title(column), whole ? "a whole number " : "",
                                    range.low, range.high, value));
        }
        return value;
    };
    const RunConstants stated{std::string(cell(columns[0])),
                              static_cast<int>(within(columns[1], {2, 3}, true)),
                              within(columns[2], table_masses),
                              static_cast<float>(within(columns[3], {0.001, 100})),
                              static_cast<float>(within(columns[4], {1, 100})),
                              static_cast<float>(within(columns[5], {0, 1}))};
    if (!constants_ || *constants_ != stated) {
        constants_ = std::make_shared<const RunConstants>(stated);
    }
    return constants_;
}

bool RowReader::next(TableRow& row) {
    while (read_cells(lines_, layout_.delimiter, storage_, cells_)) {
        if (!holds_data()) {
            continue;
        }
        check_width();
        const RoleColumns& first = layout_.birds.front();
        const std::optional<double> seconds = time();
        const std::string_view name = cell(first[role::id]);
        ++rows_;
        // A bird may well be called "None" or "-", but not nothing or NA.
        if (!seconds || (first.has(role::id) && (name.empty() || name == "NA" || name == "NaN"))) {
            ++counts_.unplaced;
            continue;
        }
        row.time = *seconds;
        const std::optional<double> frame = cell_number(cell(first[role::frame]), layout_.marks);
        row.frame = frame && std::abs(*frame) <= largest_table_frame
                        ? std::optional(static_cast<std::int64_t>(*frame))
                        : std::nullopt;
        row.sightings.clear();
        for (std::uint32_t i = 0; i < layout_.birds.size(); ++i) {
            std::optional<Sighting> seen = sighting(layout_.birds[i]);
            if (!seen) {
                ++counts_.unseen;
                continue;
            }
            seen->time = row.time;
            seen->key = first.has(role::id) ? ids_->key(name)
                        : layout_.anonymous && !layout_.wide
                            ? ids_->key(static_cast<std::uint32_t>(rows_ - 1))
                            : ids_->key(i);
            row.sightings.push_back(*seen);
        }
        return true;
    }
    return false;
}

} // namespace murmuration
