#include "core/embedded.hpp"
#include "core/suggest.hpp"
#include "core/text.hpp"
#include "models/stardisplay/parameters.hpp"
#include "murmuration/core/error.hpp"
#include "sim/setup.hpp"
#include "study/scorecard/scorecard.hpp"
#include "tracks/cells.hpp"

#include <algorithm>

namespace murmuration {
namespace {

std::vector<std::string_view> split_at(std::string_view text, char separator) {
    Cells parts;
    split_cells(trimmed(text), separator, parts);
    parts.resize(filled_width(parts));
    return parts;
}

double rome_number(std::string_view cell) {
    return parse_number<double>(cell).value_or(NAN);
}

/// The columns are event, birds, separation_radius, cruise_speed, source and then metrics.
std::vector<RomeFlock> read_rome_flocks() {
    std::vector<std::string_view> lines = split_at(embedded_file("assets/rome_flocks.csv"), '\n');
    std::erase_if(lines,
                  [](std::string_view line) { return line.empty() || line.starts_with('#'); });
    const std::vector<std::string_view> header = split_at(lines.front(), ',');
    std::vector<RomeFlock> flocks;
    for (const std::string_view line : std::span(lines).subspan(1)) {
        const std::vector<std::string_view> cells = split_at(line, ',');
        auto flock = std::ranges::find(flocks, cells[0], &RomeFlock::event);
        if (flock == flocks.end()) {
            flock = flocks.insert(flock, {std::string(cells[0]),
                                          static_cast<std::int64_t>(rome_number(cells[1])),
                                          rome_number(cells[2]), rome_number(cells[3])});
        }
        auto& figures = cells[4] == "field" ? flock->field : flock->published;
        for (std::size_t column = 5; column < header.size(); ++column) {
            figures.emplace(header[column], rome_number(cells[column]));
        }
        figures["nnd_interior"] = figures.at("nnd");
    }
    return flocks;
}

} // namespace

Settings RomeFlock::applied_to(Settings base) const {
    base.set(Setup::birds_key, birds);
    base.set(stardisplay::Parameters::separation_radius_key, separation_radius);
    base.set(stardisplay::Parameters::cruise_speed_key, cruise_speed);
    return base;
}

const std::vector<RomeFlock>& rome_flocks() {
    static const std::vector<RomeFlock> flocks = read_rome_flocks();
    return flocks;
}

std::vector<std::size_t> find_rome_flocks(std::string_view list) {
    const std::vector<std::string_view> events = split_at(list, ',');
    std::vector<std::string> known;
    std::vector<std::size_t> places;
    for (const RomeFlock& flock : rome_flocks()) {
        if (events.empty() || std::ranges::count(events, flock.event) > 0) {
            places.push_back(known.size());
        }
        known.push_back(flock.event);
    }
    for (const std::string_view event : events) {
        if (std::ranges::count(known, event) == 0) {
            throw InputError("unknown Rome flock " + quote(event) + "; they are " +
                             joined(known, ", "));
        }
    }
    return places;
}

} // namespace murmuration
