#pragma once

#include "murmuration/core/parameter.hpp"

#include <algorithm>

namespace murmuration {

/// The base of a struct that declares a section's parameters once, as typed fields:
///
///     struct Noise : Fields {
///         using Fields::Fields;
///         float strength = real({"strength", "η", "N", 0.1, {0, 100}, {0, 1}, "Rules", "A
///         push."}); float variance = strength * strength; // worked out, and no parameter
///     };
///
/// Noise(section) holds that section's values, and rows_of<Noise>() gives the rows of its table.
/// Where the program sets a parameter, its struct names the full key in a constant, such as
/// `zoom_key = "view.zoom"`, and the row begins with that.
class Fields {
public:
    explicit Fields(const Section& section) : section_(&section) {}
    /// Holds the defaults, and appends each field's row.
    explicit Fields(std::vector<Parameter>& rows) : rows_(&rows) {}

    bool operator==(const Fields& /*other*/) const { return true; }

protected:
    // A row is: key, symbol, unit, default, valid range, slider range, group, help.
    double number(const Parameter& row) { return std::get<double>(value(row)); }
    float real(const Parameter& row) { return static_cast<float>(number(row)); }
    std::int64_t integer(const Parameter& row) { return std::get<std::int64_t>(value(row)); }
    std::size_t whole(const Parameter& row) { return static_cast<std::size_t>(integer(row)); }
    bool flag(const Parameter& row) { return std::get<bool>(value(row)); }
    std::string text(const Parameter& row) { return std::get<std::string>(value(row)); }
    Rows rows(const Parameter& row) { return std::get<Rows>(value(row)); }
    /// The enumeration lists the row's choices in their order.
    template <class Enum> Enum choice(const Parameter& row) {
        return static_cast<Enum>(std::ranges::find(row.choices, text(row)) - row.choices.begin());
    }

private:
    const Value& value(const Parameter& row) {
        const std::string_view key = row.key.substr(row.key.find('.') + 1);
        if (rows_ == nullptr) {
            return section_->get(key);
        }
        rows_->emplace_back(row).key = key;
        return row.default_value;
    }

    // Neither is used once the fields are filled.
    const Section* section_ = nullptr;
    std::vector<Parameter>* rows_ = nullptr;
};

template <class Declared> std::vector<Parameter> rows_of() {
    std::vector<Parameter> rows;
    [[maybe_unused]] const Declared defaults(rows);
    return rows;
}

inline Parameter basic(Parameter parameter) {
    parameter.basic = true;
    return parameter;
}

inline Parameter or_infinite(Parameter parameter) {
    parameter.allows_infinity = true;
    return parameter;
}

/// A row with a few choices, of which the first is the default.
inline Parameter one_of(std::string_view key, std::string_view group, std::string_view help,
                        const std::vector<std::string_view>& choices) {
    return {.key = key,
            .default_value = std::string(choices.front()),
            .group = group,
            .help = help,
            .choices = choices};
}

inline Parameter at_restart(Parameter parameter) {
    parameter.needs_restart = true;
    return parameter;
}

} // namespace murmuration
