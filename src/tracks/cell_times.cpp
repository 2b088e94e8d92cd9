#include "tracks/cell_times.hpp"

#include "core/text.hpp"
#include "tracks/cell_numbers.hpp"

#include <algorithm>
#include <chrono>
#include <string>

namespace murmuration {
namespace {

/// Takes exactly `count` digits and one of the marks from the front.
std::optional<int> take_date_part(std::string_view& text, std::size_t count,
                                  std::string_view marks) {
    if (text.size() <= count || text.find_first_not_of("0123456789") != count ||
        marks.find(text[count]) == marks.npos) {
        return {};
    }
    const std::optional<int> value = parse_number<int>(text.substr(0, count));
    text.remove_prefix(count + 1);
    return value;
}

/// Of "12:30:05.2"; `parts` is how many there were.
std::optional<double> sexagesimal(std::string_view text, int& parts) {
    double total = 0;
    parts = 0;
    for (bool last = false; !last; ++parts) {
        const std::size_t colon = text.find(':');
        last = colon == text.npos;
        const auto part = cell_number(text.substr(0, colon), {.point = true, .comma = true});
        if (!part || text.starts_with('-') || (parts > 0 && *part >= 61) || parts > 2) {
            return {};
        }
        total = 60 * total + *part;
        text.remove_prefix(last ? 0 : colon + 1);
    }
    return total;
}

} // namespace

std::optional<double> cell_clock_time(std::string_view cell) {
    double seconds = 0;
    int parts = 0;
    const std::optional<int> year = take_date_part(cell, 4, "-/");
    if (year) {
        const auto month = static_cast<unsigned>(take_date_part(cell, 2, "-/").value_or(0));
        const auto day = static_cast<unsigned>(take_date_part(cell, 2, "T ").value_or(0));
        const std::chrono::year_month_day date{std::chrono::year(*year), std::chrono::month(month),
                                               std::chrono::day(day)};
        if (!date.ok()) {
            return {};
        }
        seconds =
            86400.0 * static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count());
        const std::string_view zone =
            cell.substr(std::min(cell.find_first_of("ZU+-"), cell.size()));
        cell = trimmed(cell.substr(0, cell.size() - zone.size()));
        if (!zone.empty() && zone != "Z" && zone != "UTC") {
            const std::optional<double> minutes = sexagesimal(zone.substr(1), parts);
            if (!minutes || parts != 2) {
                return {};
            }
            seconds += (zone.front() == '-' ? 60 : -60) * *minutes;
        }
    }
    const std::optional<double> of_day = sexagesimal(cell, parts);
    // 12:30 could be hours or minutes; with a fraction it is minutes.
    if (!of_day || (parts != 3 && (year || parts != 2 || cell.find_first_of(".,") == cell.npos))) {
        return {};
    }
    return seconds + *of_day;
}

} // namespace murmuration
