// The tabs that are made from the parameter tables.

#include "models/model.hpp"
#include "sim/setup.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/panels/parameter_rows.hpp"

#include <algorithm>

namespace murmuration {
namespace {

/// Which of a table's parameters a list shows.
using ParameterFilter = bool (*)(const Parameter&);

/// The parameters and derived figures of one group, without a heading.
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

/// The groups with a parameter to show, in the table's order.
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

/// Each of those groups under a fold, of which the first `open_groups` start open.
void folded_groups(Workspace& work, const Section& section, ParameterFilter shown,
                   std::size_t open_groups = 0) {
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

bool is_advanced(const Parameter& parameter) {
    return !parameter.basic;
}

void basic_rows(Workspace& work, const Section& section) {
    for (const Parameter& parameter : section.table().parameters) {
        if (parameter.basic) {
            parameter_row(work, section, parameter);
        }
    }
}

bool is_model_or_top(std::string_view name) {
    return name.empty() || std::ranges::any_of(all_models(), [&](const ModelInfo* model) {
               return model->parameters.name == name;
           });
}

bool has_changes(const Section& section) {
    return section != Section(section.table());
}

void start_rows(Workspace& work) {
    Session& session = work.session;
    const Section& top = session.settings().section("");
    for (const Parameter& parameter : top.table().parameters) {
        if (!parameter.basic && parameter.key != Setup::model_key) {
            parameter_row(work, top, parameter);
        }
    }
    if (button(work.ui, "next seed", "Restart with the next seed", Look::plain,
               {ImGui::GetContentRegionAvail().x, 0})) {
        session.apply(SetParameter{std::string(Setup::seed_key), Setup(top).seed + 1});
        session.restart();
    }
}

} // namespace

void draw_flock_tab(Workspace& work) {
    const Settings& settings = work.session.settings();
    const Section& model = settings.section(settings.model());
    basic_rows(work, settings.section(""));
    basic_rows(work, model);
    folded_groups(work, model, is_advanced);
    if (fold(work.ui, "fold:start", "Seed and start", false)) {
        start_rows(work);
    }
    if (has_changes(model) && button(work.ui, "reset model", "Reset the model's values",
                                     Look::plain, {ImGui::GetContentRegionAvail().x, 0})) {
        work.session.reset_section(settings.model());
    }
}

void draw_world_tab(Workspace& work) {
    for (const Section& section : work.session.settings().sections()) {
        const ParameterTable& table = section.table();
        if (is_model_or_top(table.name) || table.name == ViewSettings::section) {
            continue;
        }
        text_line(work.ui.strong, palette::text, table.title);
        basic_rows(work, section);
        ImGui::Indent(work.ui.px(10));
        folded_groups(work, section, is_advanced);
        ImGui::Unindent(work.ui.px(10));
        ImGui::Dummy({0, work.ui.px(8)});
    }
}

void draw_view_tab(Workspace& work) {
    const auto is_shown = [](const Parameter& parameter) { return parameter.group != "Plots"; };
    folded_groups(work, work.session.view_section(), is_shown, 1);
}

} // namespace murmuration
