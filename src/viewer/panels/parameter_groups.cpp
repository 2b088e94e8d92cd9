#include "viewer/panels/parameter_rows.hpp"

#include <algorithm>

namespace murmuration {

void group_rows(Workspace& work, const Section& section, std::string_view group,
                ParameterFilter shown) {
    for (const Parameter& parameter : section.table().parameters) {
        if (parameter.group == group && shown(parameter)) {
            parameter_row(work, section, parameter);
        }
    }
    for (const DerivedParameter& derived : section.table().derived) {
        if (derived.group == group) {
            derived_row(work.ui, section, derived);
        }
    }
}

std::vector<std::string_view> groups_of(const Section& section, ParameterFilter shown) {
    std::vector<std::string_view> groups;
    const auto note = [&](std::string_view group) {
        if (std::ranges::count(groups, group) == 0) {
            groups.push_back(group);
        }
    };
    for (const Parameter& parameter : section.table().parameters) {
        if (shown(parameter)) {
            note(parameter.group);
        }
    }
    for (const DerivedParameter& derived : section.table().derived) {
        note(derived.group);
    }
    return groups;
}

void folded_groups(Workspace& work, const Section& section, ParameterFilter shown,
                   std::size_t open_groups) {
    std::size_t index = 0;
    for (const std::string_view group : groups_of(section, shown)) {
        const bool marked =
            std::ranges::any_of(section.table().parameters, [&](const Parameter& parameter) {
                return parameter.group == group && shown(parameter) &&
                       !section.is_default(parameter.key);
            });
        // A group with the name of its table needs no second heading.
        if (group == section.table().title || fold(work.ui, "fold:" + section.full_key(group),
                                                   group, index++ < open_groups, marked)) {
            group_rows(work, section, group, shown);
        }
    }
}

} // namespace murmuration
