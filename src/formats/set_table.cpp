#include "formats/set_table.hpp"

#include "formats/assignment_order.hpp"

#include <fmt/format.h>

namespace murmuration {

KeyedNodes dotted_entries(const toml::table& table) {
    KeyedNodes entries;
    for (const auto& [key, node] : in_file_order(table)) {
        if (!node->is_table()) {
            entries.emplace_back(key, node);
            continue;
        }
        for (const auto& [inner, value] : in_file_order(*node->as_table())) {
            entries.emplace_back(fmt::format("{}.{}", key, inner), value);
        }
    }
    return entries;
}

void apply_set_table(const TomlDocument& document, const toml::table& table, Settings& settings) {
    for (const KeyedNode& entry : model_first(dotted_entries(table), &KeyedNode::first)) {
        const Value value = document.value(*entry.second, entry.first);
        document.at(*entry.second, [&] { settings.set(entry.first, value); });
    }
}

} // namespace murmuration
