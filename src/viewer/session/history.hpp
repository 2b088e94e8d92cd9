#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

namespace murmuration {

/// The measurements of one run so far, and the moments at which a parameter changed.
class History {
public:
    static constexpr std::size_t most_rows = 60'000; // 100 minutes at full rate

    struct Row {
        double time = 0;            // s
        std::vector<double> values; // parallel to metric_table(); NaN where unknown
        bool follows_on = true;     // false after a jump along a timeline
    };

    struct Change {
        double time = 0; // s
        std::string key;
        std::string value;
    };

    /// Rows at this time or later are dropped first, as when a recording is wound back.
    void add(double time, const std::vector<std::optional<double>>& values, bool follows_on);
    /// Changes of one key in quick succession, as from a slider, count as one.
    void mark(Change change);
    void clear();

    const std::deque<Row>& rows() const { return rows_; }
    const std::deque<Change>& changes() const { return changes_; }
    /// The place of the first row at or after `time`.
    std::size_t first_at(double time) const;

    /// The time, every metric that has a value somewhere, and the changes since the row before.
    std::string to_csv() const;

private:
    std::deque<Row> rows_;
    std::deque<Change> changes_;
};

} // namespace murmuration
