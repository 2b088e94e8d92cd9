#include "murmuration/core/parameter.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace murmuration {
namespace {

struct TomlText {
    std::string operator()(bool value) const { return value ? "true" : "false"; }
    std::string operator()(std::int64_t value) const { return std::to_string(value); }
    std::string operator()(double value) const { return fmt::format("{}", value); }

    std::string operator()(const std::string& value) const {
        std::string text = "\"";
        for (const char c : value) {
            const auto byte = static_cast<unsigned char>(c);
            if (byte < 0x20 || byte == 0x7F) {
                text += fmt::format("\\u{:04X}", byte);
                continue;
            }
            if (c == '"' || c == '\\') {
                text += '\\';
            }
            text += c;
        }
        return text + '"';
    }

    std::string operator()(const Rows& rows) const {
        std::vector<std::string> lists;
        for (const std::vector<double>& row : rows) {
            lists.push_back(fmt::format("[{}]", fmt::join(row, ", ")));
        }
        return fmt::format("[{}]", fmt::join(lists, ", "));
    }
};

} // namespace

std::string to_text(const Value& value) {
    return std::visit(TomlText{}, value);
}

std::string allowed_values(const Parameter& parameter) {
    const Value& kind = parameter.default_value;
    if (std::holds_alternative<bool>(kind)) {
        return "true or false";
    }
    if (std::holds_alternative<std::string>(kind)) {
        return parameter.choices.empty()
                   ? "a text"
                   : fmt::format("one of {}", fmt::join(parameter.choices, ", "));
    }
    const std::string range =
        fmt::format("from {} to {}{}{}", parameter.valid.low, parameter.valid.high,
                    parameter.unit.empty() || parameter.unit == "°" ? "" : " ", parameter.unit);
    if (std::holds_alternative<Rows>(kind)) {
        return fmt::format("a list of lists of {} numbers {}", parameter.row_width, range);
    }
    return fmt::format("a {}number {}{}", std::holds_alternative<double>(kind) ? "" : "whole ",
                       range, parameter.allows_infinity ? ", or inf" : "");
}

} // namespace murmuration
