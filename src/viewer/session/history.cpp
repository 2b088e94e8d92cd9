#include "viewer/session/history.hpp"

#include "formats/csv.hpp"
#include "murmuration/measure/metrics.hpp"

#include <algorithm>
#include <cmath>

namespace murmuration {

void History::add(double time, const std::vector<std::optional<double>>& values, bool follows_on) {
    Row row{time, {}, follows_on};
    row.values.reserve(values.size());
    for (const std::optional<double>& value : values) {
        row.values.push_back(value.value_or(NAN));
    }
    rows_.resize(first_at(time));
    rows_.push_back(std::move(row));
    if (rows_.size() > most_rows) {
        rows_.pop_front();
    }
}

void History::mark(Change change) {
    constexpr double same_gesture = 0.5; // s
    constexpr std::size_t most_changes = 2000;
    if (!changes_.empty() && changes_.back().key == change.key &&
        change.time - changes_.back().time < same_gesture) {
        changes_.pop_back();
    }
    changes_.push_back(std::move(change));
    if (changes_.size() > most_changes) {
        changes_.pop_front();
    }
}

void History::clear() {
    rows_.clear();
    changes_.clear();
}

std::size_t History::first_at(double time) const {
    const auto row = std::ranges::lower_bound(rows_, time, {}, &Row::time);
    return static_cast<std::size_t>(row - rows_.begin());
}

std::string History::to_csv() const {
    CsvWriter csv;
    csv.text("time");
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < metric_table().size(); ++column) {
        const auto known = [&](const Row& row) { return !std::isnan(row.values[column]); };
        if (metric_table()[column].key != "time" && std::ranges::any_of(rows_, known)) {
            columns.push_back(column);
            csv.text(metric_table()[column].key);
        }
    }
    csv.text("changes").end_row();

    auto change = changes_.begin();
    for (const Row& row : rows_) {
        csv.number(row.time);
        for (const std::size_t column : columns) {
            csv.number(row.values[column]);
        }
        std::string changed;
        for (; change != changes_.end() && change->time <= row.time; ++change) {
            changed += (changed.empty() ? "" : "; ") + change->key + "=" + change->value;
        }
        csv.text(changed).end_row();
    }
    return csv.take();
}

} // namespace murmuration
