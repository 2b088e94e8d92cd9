#pragma once

#include "murmuration/core/parameter.hpp"
#include "murmuration/sim/command.hpp"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace murmuration {

/// Everything that decides a run. A key is "section.key", or a bare key of the top level or the
/// chosen model. Unknown keys and bad values throw InputError and change nothing.
class Settings {
public:
    Settings();

    /// The top level (""), every model, then falcon, wind, regroup and view.
    std::span<const Section> sections() const { return sections_; }
    const Section& section(std::string_view name) const;
    const std::string& model() const { return section("").text("model"); }

    /// The full form of a key; the error for an unknown one suggests the nearest.
    std::string resolve(std::string_view key) const;
    const Parameter& parameter(std::string_view key) const;
    const Value& get(std::string_view key) const;
    double number(std::string_view key) const;
    std::int64_t integer(std::string_view key) const { return std::get<std::int64_t>(get(key)); }
    bool flag(std::string_view key) const { return std::get<bool>(get(key)); }
    const std::string& text(std::string_view key) const { return std::get<std::string>(get(key)); }

    /// Checks this value alone, so that dependent values can be set in any order.
    void set(std::string_view key, const Value& value);
    /// Checks the values against each other, at the start and after each timed change.
    void check() const;

    bool operator==(const Settings&) const = default;

    std::string description;          // a sentence on what to watch for
    std::vector<TimedChange> changes; // applied in order of time, then of the list

private:
    std::vector<Section> sections_;
};

} // namespace murmuration
