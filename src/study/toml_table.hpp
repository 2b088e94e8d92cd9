#pragma once

#include "formats/toml_document.hpp"

#include <optional>

namespace murmuration {

/// One table of a sweep or an experiment file, whose keys are mostly optional.
class TomlTable {
public:
    TomlTable(const TomlDocument& document, const toml::node& node, std::string_view name,
              const std::vector<std::string>& known_keys);

    const TomlDocument& document() const { return document_; }
    bool has(std::string_view key) const { return table_.contains(key); }
    const toml::node* find(std::string_view key) const { return table_.get(key); }
    /// At the key's line, or the table's if it is missing.
    [[noreturn]] void fail(std::string_view key, std::string_view message) const;
    template <class Action> auto at(std::string_view key, const Action& action) const {
        return document_.at(has(key) ? *find(key) : table_, action);
    }

    std::string text(std::string_view key, const std::string& fallback = {}) const;
    /// These two refuse a missing key.
    std::vector<std::string> texts(std::string_view key) const;
    std::vector<double> numbers(std::string_view key) const;
    std::optional<double> number(std::string_view key, Range range = {-1e300, 1e300}) const;
    std::int64_t integer(std::string_view key, Range range, std::int64_t fallback) const;
    std::optional<Range> range(std::string_view key) const;
    bool flag(std::string_view key) const;
    /// The place of the key's text among the choices; 0 if it is missing.
    std::size_t choice(std::string_view key, const std::vector<std::string>& choices) const;
    /// The tables of [[key]].
    std::vector<TomlTable> tables(std::string_view key,
                                  const std::vector<std::string>& known_keys) const;

private:
    const toml::node& required(std::string_view key) const;

    const TomlDocument& document_;
    const toml::table& table_;
};

} // namespace murmuration
