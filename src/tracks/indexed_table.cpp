#include "tracks/indexed_table.hpp"

#include "murmuration/core/error.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <glm/common.hpp>
#include <map>

namespace murmuration {
namespace {

constexpr std::uint64_t bytes_between_marks = 1 << 14;

/// Version 0.1.0 wrote a frame twice where the time step grew. If a new model had brought that, the
/// second has the velocities as that model fitted them.
bool is_repeat(const Sighting& a, const Sighting& b) {
    return a.time == b.time && a.key == b.key && a.position == b.position;
}

} // namespace

IndexedTable::IndexedTable(LineReader lines, const TableOptions& options, bool alone, BirdIds& ids)
    : rows_(std::move(lines), options, alone, ids), ids_(&ids) {}

void IndexedTable::note(const Sighting& sighting) {
    summary_.first_key = summary_.sightings++ == 0 ? sighting.key : summary_.first_key;
    summary_.several_birds |= sighting.key != summary_.first_key;
    summary_.low = glm::min(summary_.low, sighting.position);
    summary_.high = glm::max(summary_.high, sighting.position);
    if (!sighting.is_falcon) {
        summary_.birds_low = glm::min(summary_.birds_low, sighting.position);
        summary_.birds_high = glm::max(summary_.birds_high, sighting.position);
    }
}

/// Sorts them by time and bird. In a table of our own, the first of repeated rows stays.
void IndexedTable::check_distinct(std::vector<Sighting>& sightings) const {
    std::ranges::sort(sightings, {},
                      [](const Sighting& one) { return std::tuple(one.time, one.key, one.line); });
    if (layout().own) {
        sightings.erase(std::unique(sightings.begin(), sightings.end(), is_repeat),
                        sightings.end());
    }
    const auto twice = std::ranges::adjacent_find(
        sightings, {}, [](const Sighting& one) { return std::pair(one.time, one.key); });
    if (twice == sightings.end()) {
        return;
    }
    const bool has_id = layout().birds.front().has(role::id);
    lines().fail(
        fmt::format("{} at {} s is also on line {}. {}",
                    has_id ? "bird " + ids_->text(twice->key) : "a row", twice->time, twice->line,
                    layout().wide ? "Each row needs a time of its own"
                    : has_id      ? "Remove one, or choose columns with --map time=COLUMN,id=COLUMN"
                                  : "Name the column that tells the birds apart with --map "
                                    "id=COLUMN, or give --map id=none if there is none"),
        (twice + 1)->line);
}

std::vector<FrameStamp> IndexedTable::scan(FunctionRef<void(double)> progress) {
    std::vector<FrameStamp> frames;
    std::vector<Sighting> frame;
    TableRow row;
    std::uint64_t reported = 0;
    for (RowPlace place = rows_.place(); rows_.next(row); place = rows_.place()) {
        ordered_ = ordered_ && (frames.empty() || row.time >= frames.back().time);
        if (ordered_ && (frames.empty() || row.time > frames.back().time)) {
            check_distinct(frame);
            frame.clear();
            frames.push_back({row.time, row.frame, rows_.constants()});
            if (marks_.empty() ||
                place.line.offset >= marks_.back().place.line.offset + bytes_between_marks) {
                marks_.push_back({row.time, place});
            }
        }
        for (const Sighting& sighting : row.sightings) {
            note(sighting);
        }
        if (ordered_) {
            frame.insert(frame.end(), row.sightings.begin(), row.sightings.end());
        }
        if (std::ssize(frame) > (layout().own ? 2 : 1) * max_birds) {
            lines().fail(fmt::format("the frame has more than the limit of {} birds", max_birds));
        }
        if (place.line.offset >= reported + bytes_between_marks) {
            reported = place.line.offset;
            progress(static_cast<double>(reported) / static_cast<double>(lines().size()));
        }
    }
    check_distinct(frame);
    summary_.passed_over = rows_.counts();
    return ordered_ ? frames : load_all();
}

std::vector<FrameStamp> IndexedTable::load_all() {
    try {
        all_.reserve(summary_.sightings);
    } catch (const std::bad_alloc&) {
        throw InputError(lines().name() + " is too large to hold in memory; sort its rows by time, "
                                          "and it is read piece by piece");
    }
    std::map<double, FrameStamp> frame_at;
    TableRow row;
    for (rows_.rewind(); rows_.next(row);) {
        if (!frame_at.contains(row.time)) {
            frame_at[row.time] = {row.time, row.frame, rows_.constants()};
        }
        all_.insert(all_.end(), row.sightings.begin(), row.sightings.end());
    }
    check_distinct(all_);
    std::vector<FrameStamp> frames;
    frames.reserve(frame_at.size());
    for (const auto& [time, frame] : frame_at) {
        frames.push_back(frame);
    }
    return frames;
}

void IndexedTable::read(double time, std::vector<Sighting>& out) {
    if (!ordered_) {
        out.insert(out.end(), std::ranges::lower_bound(all_, time, {}, &Sighting::time),
                   std::ranges::upper_bound(all_, time, {}, &Sighting::time));
        return;
    }
    const auto after = std::ranges::upper_bound(marks_, time, {}, &Mark::time);
    if (after == marks_.begin()) {
        return;
    }
    Mark start = *(after - 1);
    if (next_frame_ && next_frame_->time <= time && next_frame_->time >= start.time) {
        start = *next_frame_;
    }
    rows_.go_to(start.place);
    TableRow row;
    RowPlace place = start.place;
    std::vector<Sighting> frame;
    for (; rows_.next(row) && row.time <= time; place = rows_.place()) {
        if (row.time == time) {
            frame.insert(frame.end(), row.sightings.begin(), row.sightings.end());
        }
    }
    check_distinct(frame);
    out.insert(out.end(), frame.begin(), frame.end());
    next_frame_ = {std::nextafter(time, INFINITY), place};
}

} // namespace murmuration
