#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace murmuration {

/// Appends the shortest digits that read back the same, with a point in any locale.
void append_number(std::string& out, double value);
void append_number(std::string& out, float value);
void append_number(std::string& out, std::int64_t value);

/// Builds CSV in memory: csv.text("a").number(1.5).end_row().
class CsvWriter {
public:
    /// Quoted where needed, and behind an apostrophe where a spreadsheet would see a formula.
    CsvWriter& text(std::string_view value);
    /// NaN, infinity and no value give an empty cell.
    CsvWriter& number(double value);
    CsvWriter& number(float value);
    CsvWriter& number(std::optional<double> value);
    CsvWriter& integer(std::int64_t value);
    CsvWriter& empty();
    CsvWriter& end_row();

    const std::string& str() const { return out_; }
    /// The rows so far, which the writer then forgets.
    std::string take() { return std::exchange(out_, {}); }

private:
    std::string out_;
    bool row_started_ = false;
};

} // namespace murmuration
