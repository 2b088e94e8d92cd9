#pragma once

#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace murmuration {

/// Appends the shortest digits that read back the same, with a point in any locale.
template <class Number> void append_number(std::string& out, Number value) {
    std::array<char, 48> digits;
    const auto append = [&](auto... format) {
        char* start = digits.data();
        out.append(start, std::to_chars(start, start + digits.size(), value, format...).ptr);
    };
    if constexpr (std::is_floating_point_v<Number>) {
        // Left to itself, to_chars writes 100000 as 1e+05.
        if (std::abs(value) >= 1 && std::abs(value) < 1e15) {
            return append(std::chars_format::fixed);
        }
    }
    append();
}

/// Builds CSV in memory: csv.text("a").number(1.5).end_row().
class CsvWriter {
public:
    /// Quoted where needed, and behind an apostrophe where a spreadsheet would see a formula.
    CsvWriter& text(std::string_view value);
    /// NaN, infinity and no value give an empty cell.
    CsvWriter& number(double value) { return cell(value); }
    CsvWriter& number(float value) { return cell(value); }
    CsvWriter& number(std::optional<double> value);
    CsvWriter& integer(std::int64_t value) { return cell(value); }
    CsvWriter& empty();
    CsvWriter& end_row();

    const std::string& str() const { return out_; }
    /// The rows so far, which the writer then forgets.
    std::string take() { return std::exchange(out_, {}); }

private:
    template <class Number> CsvWriter& cell(Number value) {
        empty();
        if (std::isfinite(value)) {
            append_number(out_, value);
        }
        return *this;
    }

    std::string out_;
    bool row_started_ = false;
};

} // namespace murmuration
