#include "murmuration/core/error.hpp"
#include "tracks/recording_reader.hpp"
#include "tracks/table_files.hpp"
#include "tracks/table_options.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <glm/common.hpp>
#include <set>
#include <span>

namespace murmuration {
namespace {

/// Turns, and never mirrors, so that the named axis becomes z.
template <class Vector> Vector turned_up(const Vector& v, std::string_view axis) {
    const Vector turned = axis.ends_with('y')   ? Vector(v.x, -v.z, v.y)
                          : axis.ends_with('x') ? Vector(v.y, v.z, v.x)
                                                : v;
    return axis.starts_with('-') ? Vector(turned.x, -turned.y, -turned.z) : turned;
}

} // namespace

Recording::Reader::Reader(std::vector<LineReader> files, const TableOptions& options,
                          const Progress& progress)
    : options_(options) {
    check_table_options(options);
    if (files.empty()) {
        throw InputError("a recording needs at least one file");
    }
    tables_.reserve(files.size());
    for (LineReader& file : files) {
        tables_.emplace_back(std::move(file), options, files.size() == 1, ids_);
    }
    scan(progress);
    choose_ids();
    own_ = std::ranges::all_of(tables_, [](const auto& table) { return table.layout().own; });
    if (!own_) { // ours were floats already
        choose_origin();
    }
    find_plane();
    description_ = describe();
}

void Recording::Reader::scan(const Progress& progress) {
    for (std::size_t i = 0; i < tables_.size(); ++i) {
        const std::vector<FrameStamp> stamps = tables_[i].scan([&](double share) {
            if (progress) {
                progress((static_cast<double>(i) + share) / static_cast<double>(tables_.size()));
            }
        });
        std::vector<FrameStamp> merged;
        std::ranges::set_union(stamps_, stamps, std::back_inserter(merged), {}, &FrameStamp::time,
                               &FrameStamp::time);
        stamps_ = std::move(merged);
        const auto has_z = [&](std::size_t table) {
            return tables_[table].layout().birds.front().has(role::z);
        };
        if (has_z(i) != has_z(0)) {
            throw InputError(
                fmt::format("only one of {} and {} has a z; --map z=none leaves it out",
                            tables_[0].lines().name(), tables_[i].lines().name()));
        }
    }
    if (std::ranges::all_of(tables_,
                            [](const auto& one) { return one.summary().sightings == 0; })) {
        throw InputError(tables_[0].lines().name() +
                         " has no row with a time, an id and a whole position; if a column is "
                         "empty, leave it out, as with --map z=none");
    }
}

/// Files of one bird each are numbered in the order given, unless their own ids tell them apart.
void Recording::Reader::choose_ids() {
    ids_.settle();
    std::set<BirdIds::Key> keys;
    for (const IndexedTable& table : tables_) {
        if (table.summary().several_birds) {
            return;
        }
        keys.insert(table.summary().first_key);
    }
    file_is_bird_ = keys.size() < tables_.size();
}

/// A float holds a map coordinate of 5,000 km to half a metre only, so far flocks are brought home.
void Recording::Reader::choose_origin() {
    constexpr double far = 1e5; // m
    glm::dvec3 low(HUGE_VAL);
    glm::dvec3 high(-HUGE_VAL);
    for (const IndexedTable& table : tables_) {
        low = glm::min(low, table.summary().low);
        high = glm::max(high, table.summary().high);
    }
    for (int axis = 0; axis < 3; ++axis) {
        if (low[axis] > far || high[axis] < -far) {
            origin_[axis] = 100 * std::round((low[axis] + high[axis]) / 200);
        }
    }
}

void Recording::Reader::find_plane() {
    const int axis = options_.up.ends_with('x') ? 0 : options_.up.ends_with('y') ? 1 : 2;
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (const IndexedTable& table : tables_) {
        low = std::min(low, table.summary().birds_low[axis]);
        high = std::max(high, table.summary().birds_high[axis]);
    }
    level_ = low == high;
    flat_ = level_ || !tables_[0].layout().birds.front().has(role::z);
}

double Recording::Reader::time(std::size_t index) const {
    const double seconds = stamps_.at(index).time;
    // Seconds since 1970 are good to a microsecond.
    return tables_[0].layout().time_source == TimeSource::clock
               ? std::round((seconds - stamps_[0].time) * 1e6) / 1e6
               : seconds;
}

const SeenFrame& Recording::Reader::seen(std::size_t index) {
    if (recent_.contains(index) || index >= stamps_.size()) {
        return recent_[index];
    }
    SeenFrame birds;
    for (std::size_t file = 0; file < tables_.size(); ++file) {
        const std::size_t first = birds.size();
        tables_[file].read(stamps_[index].time, birds);
        for (Sighting& bird : std::span(birds).subspan(first)) {
            bird.time = time(index);
            bird.key = file_is_bird_ ? file : ids_.id(bird.key);
            bird.position = turned_up(bird.position - origin_, options_.up);
            bird.velocity = turned_up(bird.velocity, options_.up);
        }
    }
    if (std::ssize(birds) > max_birds) {
        throw InputError(fmt::format("the frame at {} s has more than the limit of {} birds",
                                     time(index), max_birds));
    }
    std::ranges::sort(birds, {}, &Sighting::key);
    if (const auto twice = std::ranges::adjacent_find(birds, {}, &Sighting::key);
        twice != birds.end()) {
        throw InputError(fmt::format("a bird is in two files at {} s (lines {} and {}); read "
                                     "different flocks one at a time",
                                     time(index), twice->line, (twice + 1)->line));
    }
    return recent_[index] = std::move(birds);
}

/// Whether the change of velocity since the frame before is that of one step, and of nothing else:
/// a new model, or number of dimensions, first fits the velocities to itself.
bool Recording::Reader::follows_by_a_step(std::size_t index) const {
    if (index == 0) {
        return false;
    }
    const FrameStamp& before = stamps_[index - 1];
    const FrameStamp& now = stamps_[index];
    const auto rules = [](const FrameStamp& stamp) {
        return stamp.constants ? std::pair(stamp.constants->model, stamp.constants->dimensions)
                               : std::pair<std::string, int>();
    };
    return before.frame && now.frame == *before.frame + 1 && rules(before) == rules(now);
}

/// Leaves unknown whatever would be measured otherwise than in the run that wrote the table.
void Recording::Reader::keep_to_the_run(std::size_t index, Snapshot& snapshot) const {
    if (const auto& constants = stamps_[index].constants) {
        take_constants(*constants, snapshot);
    } else {
        doubt_constants(level_, snapshot);
    }
    // The run knew the acceleration of a bird that has just joined, too.
    if (!follows_by_a_step(index) ||
        std::ranges::any_of(snapshot.acceleration, [](Vec3 one) { return std::isnan(one.x); })) {
        snapshot.acceleration.clear();
        snapshot.time_step = 0;
    }
}

Snapshot Recording::Reader::frame(std::size_t index) {
    Snapshot snapshot;
    snapshot.time = time(index);
    snapshot.step = stamps_[index].frame.value_or(index);
    snapshot.mass = options_.mass;
    snapshot.dimensions = level_ ? 2 : 3;
    if (flat_ && !level_) {
        snapshot.body_size = NAN; // opacity within a plane is defined for a level one only
    }
    std::erase_if(recent_, [&](const auto& entry) { return entry.first + 1 - index > 2; });
    const SeenFrame& before = seen(index - 1); // in this order, since reading onwards is quickest
    const SeenFrame& now = seen(index);
    fill_snapshot(before, now, seen(index + 1), snapshot);
    if (own_) {
        keep_to_the_run(index, snapshot);
    }
    return snapshot;
}

Recording::Recording(const std::vector<std::string>& paths, const TableOptions& options,
                     const Progress& progress) {
    const std::vector<std::string> files = table_files(paths);
    reader_ = std::make_unique<Reader>(std::vector<LineReader>(files.begin(), files.end()), options,
                                       progress);
}

Recording Recording::from_bytes(std::string_view bytes, const TableOptions& options) {
    std::vector<LineReader> files;
    files.emplace_back("the table", bytes);
    return Recording(std::make_unique<Reader>(std::move(files), options, Progress()));
}

Recording::Recording(std::unique_ptr<Reader> reader) : reader_(std::move(reader)) {}
Recording::Recording(Recording&& other) noexcept = default;
Recording& Recording::operator=(Recording&& other) noexcept = default;
Recording::~Recording() = default;

std::size_t Recording::frames() const {
    return reader_->frames();
}

double Recording::time(std::size_t index) const {
    return reader_->time(index);
}

std::size_t Recording::index_at(double seconds) const {
    std::size_t low = 0;
    for (std::size_t high = frames(); high - low > 1;) {
        const std::size_t middle = low + (high - low) / 2;
        (time(middle) <= seconds ? low : high) = middle;
    }
    return low;
}

Snapshot Recording::frame(std::size_t index) {
    return reader_->frame(index);
}

const std::string& Recording::description() const {
    return reader_->description();
}

} // namespace murmuration
