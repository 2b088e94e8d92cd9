#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace murmuration {

/// A list of equally long lists of numbers, such as obstacles as [x, y, z, radius].
using Rows = std::vector<std::vector<double>>;
using Value = std::variant<bool, std::int64_t, double, std::string, Rows>;

/// Both ends are included.
struct Range {
    double low = 0;
    double high = 0;
};

/// The one declaration from which files, `--set`, checks, the panel and the manual are made.
struct Parameter {
    std::string_view key;
    std::string_view symbol;
    std::string_view unit;
    Value default_value; // also fixes the type
    Range valid;         // of a number, or of every number in Rows
    Range slider;
    std::string_view group;
    std::string_view help;
    std::vector<std::string_view> choices; // of a string
    std::size_t row_width = 0;             // of Rows
    bool allows_infinity = false;
    bool needs_restart = false; // a live change shows at the next start
    bool basic = false;         // shown first, for students
};

class Section;

/// A figure that follows from a section's parameters.
struct DerivedParameter {
    std::string_view label;
    std::string_view symbol;
    std::string_view unit;
    std::string_view group;
    std::string_view help;
    double (*value)(const Section&) = nullptr;
};

struct ParameterTable {
    std::string_view name; // the TOML section; empty for the top level
    std::string_view title;
    std::vector<Parameter> parameters;
    std::vector<DerivedParameter> derived;
    void (*check)(const Section&) = nullptr; // throws InputError where values contradict each other
};

/// The values of one table, each always within its valid range. Unknown keys throw InputError.
class Section {
public:
    explicit Section(const ParameterTable& table);

    const ParameterTable& table() const { return *table_; }
    bool has(std::string_view key) const;
    const Parameter& parameter(std::string_view key) const;
    /// "section.key", or the bare key at the top level.
    std::string full_key(std::string_view key) const;

    const Value& get(std::string_view key) const;
    double number(std::string_view key) const; // of an integer too
    float real(std::string_view key) const { return static_cast<float>(number(key)); }
    std::int64_t integer(std::string_view key) const { return std::get<std::int64_t>(get(key)); }
    bool flag(std::string_view key) const { return std::get<bool>(get(key)); }
    const std::string& text(std::string_view key) const { return std::get<std::string>(get(key)); }
    const Rows& rows(std::string_view key) const { return std::get<Rows>(get(key)); }
    bool is_default(std::string_view key) const { return get(key) == parameter(key).default_value; }

    /// Checks type and range. Integers and whole real numbers stand for each other.
    void set(std::string_view key, const Value& value);

    bool operator==(const Section&) const = default;

private:
    std::size_t index_of(std::string_view key) const;

    const ParameterTable* table_;
    std::vector<Value> values_;
};

/// The value as TOML that reads back the same.
std::string to_text(const Value& value);

/// What the parameter accepts, in words: "a number from 0.1 to 1000 m/s".
std::string allowed_values(const Parameter& parameter);

} // namespace murmuration
