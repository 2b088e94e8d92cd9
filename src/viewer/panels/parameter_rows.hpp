#pragma once

#include "viewer/panels/workspace.hpp"

namespace murmuration {

/// The control that suits a parameter's type, with its label, symbol, unit, explanation, mark
/// when changed and reset.
void parameter_row(Workspace& work, const Section& section, const Parameter& parameter);
void parameter_row(Workspace& work, std::string_view view_key);
void derived_row(Ui& ui, const Section& section, const DerivedParameter& derived);

} // namespace murmuration
