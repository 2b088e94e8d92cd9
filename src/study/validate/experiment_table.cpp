#include "study/validate/experiment_table.hpp"

#include "core/checks.hpp"

#include <fmt/core.h>

namespace murmuration {

ExperimentTable::ExperimentTable(const TomlDocument& document, const toml::node& node,
                                 std::string_view name, const std::vector<std::string>& known_keys)
    : document_(document), table_(document.table(node, name)) {
    document.allow_only(table_, known_keys);
}

void ExperimentTable::fail(std::string_view key, std::string_view message) const {
    document_.fail(find(key) != nullptr ? *find(key) : table_, message);
}

const toml::node& ExperimentTable::required(std::string_view key) const {
    if (find(key) == nullptr) {
        fail(key, fmt::format("the key '{}' is missing", key));
    }
    return *find(key);
}

std::string ExperimentTable::text(std::string_view key, const std::string& fallback) const {
    return find(key) != nullptr ? document_.text(*find(key), key) : fallback;
}

std::vector<std::string> ExperimentTable::texts(std::string_view key) const {
    std::vector<std::string> list = document_.texts(required(key), key);
    if (list.empty()) {
        fail(key, fmt::format("{} must not be an empty list", key));
    }
    return list;
}

std::vector<double> ExperimentTable::numbers(std::string_view key) const {
    const toml::array* items = required(key).as_array();
    if (items == nullptr) {
        fail(key, fmt::format("{} must be a list of numbers", key));
    }
    std::vector<double> list;
    for (const toml::node& item : *items) {
        list.push_back(
            document_.number(item, fmt::format("each item of {}", key), {-1e300, 1e300}));
    }
    return list;
}

std::optional<double> ExperimentTable::number(std::string_view key, Range range) const {
    return find(key) != nullptr ? std::optional(document_.number(*find(key), key, range))
                                : std::nullopt;
}

std::int64_t ExperimentTable::integer(std::string_view key, Range range,
                                      std::int64_t fallback) const {
    return find(key) != nullptr ? document_.integer(*find(key), key, range) : fallback;
}

std::optional<Range> ExperimentTable::range(std::string_view key) const {
    if (find(key) == nullptr) {
        return std::nullopt;
    }
    const std::vector<double> ends = numbers(key);
    if (ends.size() != 2 || ends[0] > ends[1]) {
        fail(key, fmt::format("{} must be [low, high], with low first", key));
    }
    return Range{ends[0], ends[1]};
}

bool ExperimentTable::flag(std::string_view key) const {
    if (find(key) != nullptr && !find(key)->is_boolean()) {
        fail(key, fmt::format("{} must be true or false", key));
    }
    return find(key) != nullptr && find(key)->as_boolean()->get();
}

std::size_t ExperimentTable::choice(std::string_view key,
                                    const std::vector<std::string>& choices) const {
    const std::string chosen = text(key, choices.front());
    return at(key, [&] { return check_choice(key, chosen, choices); });
}

std::vector<ExperimentTable>
ExperimentTable::tables(std::string_view key, const std::vector<std::string>& known_keys) const {
    std::vector<ExperimentTable> list;
    if (find(key) == nullptr) {
        return list;
    }
    if (!find(key)->is_array()) {
        fail(key, fmt::format("each {0} must be a section with double brackets, [[{0}]]", key));
    }
    for (const toml::node& item : *find(key)->as_array()) {
        list.emplace_back(document_, item, key, known_keys);
    }
    return list;
}

std::vector<std::size_t> ExperimentTable::runs(const toml::node* names,
                                               const Experiment& experiment) const {
    std::vector<std::size_t> places;
    if (names != nullptr) {
        for (const std::string& name : document_.texts(*names, "runs")) {
            places.push_back(document_.at(*names, [&] { return find_run(experiment.runs, name); }));
        }
    }
    for (std::size_t run = 0; names == nullptr && run < experiment.runs.size(); ++run) {
        places.push_back(run);
    }
    std::erase_if(places, [&](std::size_t run) { return experiment.runs[run].left_out; });
    return places;
}

bool needs_left_out_run(const Formula& formula, const Experiment& experiment) {
    bool needed = false;
    formula.for_each_name([&](std::size_t run, const std::string&) {
        needed = needed || experiment.runs[run].left_out;
    });
    return needed;
}

} // namespace murmuration
