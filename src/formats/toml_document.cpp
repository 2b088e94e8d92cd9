#include "formats/toml_document.hpp"

#include "core/suggest.hpp"
#include "core/text.hpp"
#include "platform/paths.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace murmuration {
namespace {

/// The last character of the TOML string that opens at `start`.
std::size_t toml_string_end(std::string_view text, std::size_t start) {
    const char mark = text[start];
    const std::string triple(3, mark);
    const bool multi_line = text.substr(start).starts_with(triple);
    for (std::size_t i = start + (multi_line ? 3 : 1); i < text.size(); ++i) {
        if (text[i] == '\\' && mark == '"') {
            ++i;
        } else if (multi_line && text.substr(i).starts_with(triple)) {
            return std::min(text.find_first_not_of(mark, i), text.size()) - 1;
        } else if (!multi_line && (text[i] == mark || text[i] == '\n')) {
            return i;
        }
    }
    return text.size();
}

/// toml++ recurses once for each part of a dotted key, so a long one would overflow the stack.
void check_nesting(std::string_view text, std::string_view name) {
    constexpr int deepest = 16;
    int brackets = 0;
    int dots = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '"' || c == '\'') {
            i = toml_string_end(text, i);
        } else if (c == '#') {
            i = std::min(text.find('\n', i), text.size()) - 1;
        } else if (c == '[' || c == '{') {
            ++brackets;
        } else if (c == ']' || c == '}') {
            brackets = std::max(0, brackets - 1);
        } else if (c == '.') {
            ++dots;
        } else if (c == ',' || c == '=' || c == '\n') {
            dots = 0;
        }
        if (std::max(brackets, dots) > deepest) {
            throw InputError(fmt::format("{}, line {}: nested deeper than the limit of {} levels",
                                         name, std::ranges::count(text.substr(0, i), '\n') + 1,
                                         deepest));
        }
    }
}

std::string_view line_of(std::string_view text, std::size_t number) {
    for (; number > 1 && text.find('\n') != std::string_view::npos; --number) {
        text.remove_prefix(text.find('\n') + 1);
    }
    return trimmed(text.substr(0, text.find('\n')));
}

std::optional<double> real_of(const toml::node& node) {
    if (const auto* whole = node.as_integer()) {
        return static_cast<double>(whole->get());
    }
    return node.value_exact<double>();
}

std::optional<Rows> rows_of(const toml::node& node) {
    if (!node.is_array()) {
        return {};
    }
    Rows rows;
    for (const toml::node& row : *node.as_array()) {
        if (!row.is_array()) {
            return {};
        }
        rows.emplace_back();
        for (const toml::node& cell : *row.as_array()) {
            if (!cell.is_number()) {
                return {};
            }
            rows.back().push_back(real_of(cell).value_or(0));
        }
    }
    return rows;
}

} // namespace

TomlDocument::TomlDocument(std::string_view text, std::string_view name) : name_(name) {
    check_nesting(text, name);
    try {
        root_ = toml::parse(text);
    } catch (const toml::parse_error& error) {
        const std::size_t line = error.source().begin.line;
        throw InputError(fmt::format("{}, line {}: {} is not valid TOML. {}", name, line,
                                     quote(line_of(text, line)), error.description()));
    }
}

void TomlDocument::fail(const toml::node& where, std::string_view message) const {
    throw InputError(fmt::format("{}, line {}: {}", name_, where.source().begin.line, message));
}

void TomlDocument::allow_only(const toml::table& table,
                              const std::vector<std::string>& known) const {
    for (const auto& [key, node] : in_file_order(table)) {
        if (std::ranges::count(known, key) == 0) {
            const std::string hint = suggestion(key, known);
            fail(*node, "unknown key " + quote(key) +
                            (hint.empty() ? "; the keys here are " + joined(known, ", ") : hint));
        }
    }
}

Value TomlDocument::value(const toml::node& node, std::string_view key) const {
    if (const auto* flag = node.as_boolean()) {
        return flag->get();
    }
    if (const auto* whole = node.as_integer()) {
        return whole->get();
    }
    if (const auto* real = node.as_floating_point()) {
        return real->get();
    }
    if (const auto* words = node.as_string()) {
        return words->get();
    }
    if (std::optional<Rows> rows = rows_of(node)) {
        return std::move(*rows);
    }
    fail(node, fmt::format("{} cannot take {}", key,
                           node.is_array()   ? "this list"
                           : node.is_table() ? "a table"
                                             : "a date or a time"));
}

double TomlDocument::number(const toml::node& node, std::string_view key, Range range) const {
    const double real = real_of(node).value_or(NAN);
    if (!(real >= range.low && real <= range.high)) {
        fail(node, fmt::format("{} must be a number from {} to {}{}", key, range.low, range.high,
                               node.is_string() ? ", without quotes" : ""));
    }
    return real;
}

std::int64_t TomlDocument::integer(const toml::node& node, std::string_view key,
                                   Range range) const {
    const double real = number(node, key, range);
    if (real != std::round(real)) {
        fail(node, fmt::format("{} must be a whole number", key));
    }
    return static_cast<std::int64_t>(real);
}

std::string TomlDocument::text(const toml::node& node, std::string_view key) const {
    if (!node.is_string()) {
        fail(node, fmt::format("{} must be a text in quotes", key));
    }
    return node.as_string()->get();
}

std::vector<std::string> TomlDocument::texts(const toml::node& node, std::string_view key) const {
    if (!node.is_array()) {
        return {text(node, key)};
    }
    std::vector<std::string> list;
    for (const toml::node& item : *node.as_array()) {
        list.push_back(text(item, fmt::format("each item of {}", key)));
    }
    return list;
}

const toml::table& TomlDocument::table(const toml::node& node, std::string_view key) const {
    if (!node.is_table()) {
        fail(node, fmt::format("{0} must be a section, [{0}]", key));
    }
    return *node.as_table();
}

std::string TomlDocument::path(const std::string& written) const {
    return written == "-" ? written : path_beside(name_, written);
}

KeyedNodes in_file_order(const toml::table& table) {
    KeyedNodes entries;
    for (const auto& [key, node] : table) {
        entries.emplace_back(key.str(), &node);
    }
    std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
        return a.second->source().begin < b.second->source().begin;
    });
    return entries;
}

} // namespace murmuration
