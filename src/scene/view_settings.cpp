#include "scene/view_settings.hpp"

#include "sim/view_table.hpp"

namespace murmuration {

ViewSettings::ViewSettings() : ViewSettings(Section(view_parameters())) {}
ViewSettings::ViewSettings(const Section& view) : Fields(view) {}
ViewSettings::ViewSettings(std::vector<Parameter>& rows) : Fields(rows) {}

const ParameterTable& view_parameters() {
    static const ParameterTable table{ViewSettings::section, "View", rows_of<ViewSettings>()};
    return table;
}

} // namespace murmuration
