#pragma once

#include "viewer/panels/workspace.hpp"

namespace murmuration {

/// The control that suits a parameter's type, with its label, symbol, unit, explanation, mark
/// when changed and reset.
void parameter_row(Workspace& work, const Section& section, const Parameter& parameter);
void parameter_row(Workspace& work, std::string_view section, std::string_view key);
void derived_row(Ui& ui, const Section& section, const DerivedParameter& derived);

/// Which of a table's parameters a list shows.
using ParameterFilter = bool (*)(const Parameter&);

/// The parameters and derived figures of one group, without a heading.
void group_rows(Workspace& work, const Section& section, std::string_view group,
                ParameterFilter shown);
/// The groups with a parameter to show, in the table's order.
std::vector<std::string_view> groups_of(const Section& section, ParameterFilter shown);
/// Each of those groups under a fold, of which the first `open_groups` start open.
void folded_groups(Workspace& work, const Section& section, ParameterFilter shown,
                   std::size_t open_groups = 0);

} // namespace murmuration
