#include "core/text.hpp"
#include "tracks/recording_reader.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

/// In indented lines.
std::string describe_layout(const TableLayout& layout, std::string_view encoding) {
    std::string text = fmt::format(
        "  {}separated by {}, {}{}\n", encoding == "UTF-8" ? "" : fmt::format("{}, ", encoding),
        delimiter_name(layout.delimiter), layout.marks.comma ? "decimal commas, " : "",
        layout.header_line > 0 ? fmt::format("header on line {}", layout.header_line)
                               : "no header");
    const RoleColumns& bird = layout.birds.front();
    std::vector<std::string> roles;
    for (int role = 0; role < role::count; ++role) {
        if (bird[role] != no_column) {
            roles.push_back(
                fmt::format("{} = {}", role_names[role], layout.column_title(bird[role])));
        }
    }
    text += fmt::format(
        "  {}{}\n",
        layout.birds.size() > 1
            ? fmt::format("a row a frame of {} birds; the first has ", layout.birds.size())
            : "",
        joined(roles, ", "));
    std::vector<std::string> unused;
    constexpr std::size_t most_shown = 12;
    for (int i = 0; !layout.wide && i < std::ssize(layout.header); ++i) {
        if (std::ranges::count(bird, i) + std::ranges::count(layout.constant_columns, i) == 0 &&
            unused.size() <= most_shown) {
            unused.push_back(unused.size() < most_shown ? layout.column_title(i) : "...");
        }
    }
    if (!unused.empty()) {
        text += fmt::format("  not used: {}\n", joined(unused, ", "));
    }
    return text + fmt::format("  {}\n", joined(layout.notes, "; "));
}

} // namespace

std::string Recording::Reader::describe() {
    const std::string& name = tables_[0].lines().name();
    std::string text =
        fmt::format("Read {}{}: {} frame{} from {} to {} s\n", name,
                    tables_.size() > 1 ? fmt::format(" and {} more{}", tables_.size() - 1,
                                                     file_is_bird_ ? ", a file a bird" : "")
                                       : "",
                    frames(), frames() == 1 ? "" : "s", time(0), time(frames() - 1));
    std::string previous;
    for (const IndexedTable& table : tables_) {
        const std::string layout = describe_layout(table.layout(), table.lines().encoding());
        if (layout != previous) {
            text += previous.empty() ? layout
                                     : fmt::format("From {} on:\n{}", table.lines().name(), layout);
            previous = layout;
        }
    }
    if (ids_.names() > 0 && !file_is_bird_) {
        text += fmt::format("  {} ids are names, and are numbered in their order\n", ids_.names());
    }
    if (origin_ != glm::dvec3(0)) {
        text += fmt::format("  positions count from x = {}, y = {}, z = {} m\n", origin_.x,
                            origin_.y, origin_.z);
    }
    if (!std::ranges::all_of(tables_, &IndexedTable::is_ordered)) {
        text += "  the rows are not ordered by time, so they are held in memory\n";
    }
    const bool states_constants = std::ranges::all_of(
        stamps_, [](const FrameStamp& stamp) { return stamp.constants != nullptr; });
    if (flat_ && !states_constants) {
        text += level_ ? "  the birds lie in a level plane, and are measured in two dimensions\n"
                       : "  the birds lie in an upright plane, so opacity stays empty\n";
    }
    if (own_ && !states_constants) {
        text += "  a trajectory of this program that does not state its run's mass, body and "
                "interior_centrality: what\n  depends on an unknown one stays empty. Run its .toml "
                "again, or take the defaults with --map frame=none\n";
    }
    bool every_step = frames() > 1;
    for (std::size_t index = 1; index < frames() && every_step; ++index) {
        every_step = follows_by_a_step(index);
    }
    if (own_ && !every_step) {
        text += "  a run's accelerations are those of one step, so they stay empty where the step "
                "before is not here\n";
    }
    return text + warnings();
}

std::string Recording::Reader::warnings() {
    std::string text;
    const auto tell = [&](std::int64_t RowCounts::*count, std::string_view what) {
        std::int64_t total = 0;
        for (const IndexedTable& table : tables_) {
            total += table.summary().passed_over.*count;
        }
        text += total > 0 ? fmt::format("  {}: {}\n", what, total) : "";
    };
    tell(&RowCounts::unseen, "missing positions, taken as birds out of sight");
    tell(&RowCounts::unplaced, "rows left out for want of a time or an id");
    tell(&RowCounts::short_rows, "short rows, whose last cells are taken as empty");
    tell(&RowCounts::text_lines, "lines of text among the rows, left out");
    tell(&RowCounts::empty_frames, "empty rows, not counted as frames (rows of NaN would be)");

    double sightings = 0;
    for (const IndexedTable& table : tables_) {
        sightings += static_cast<double>(table.summary().sightings);
    }
    const bool several_birds = tables_.size() > 1 || tables_[0].summary().several_birds;
    if (several_birds && sightings < 1.5 * static_cast<double>(frames())) {
        text += "  warning: most frames hold one bird; birds share a frame only where their times "
                "are equal\n";
    }
    const std::size_t middle = (frames() - 1) / 2;
    if (!own_ && frames() > 1 && tables_[0].layout().birds.front().has(role::vx)) {
        const SeenFrame& now = seen(middle);
        const double ratio = stated_speed_ratio(now, seen(middle + 1));
        if (ratio < 0.2 || ratio > 5) {
            text += fmt::format("  warning: at {} s the velocities are {:.3g} times those of the "
                                "positions; check the units, or give --map vx=none\n",
                                time(middle), ratio);
        }
    }
    return text;
}

} // namespace murmuration
