#include "tracks/own_table.hpp"

#include <algorithm>

namespace murmuration {

bool is_own_table(const std::vector<ColumnName>& header, const RoleColumns& columns) {
    return std::ranges::equal(columns, role_names, [&](int column, std::string_view name) {
        return column != no_column && header[column].bare == name && header[column].unit.empty();
    });
}

std::vector<int> find_constant_columns(const std::vector<ColumnName>& header) {
    std::vector<int> columns;
    for (const std::string_view name : constant_names) {
        const auto found =
            std::ranges::find(header, read_column_name(name).bare, &ColumnName::bare);
        if (found == header.end()) {
            return {};
        }
        columns.push_back(static_cast<int>(found - header.begin()));
    }
    return columns;
}

void take_constants(const RunConstants& constants, Snapshot& snapshot) {
    snapshot.dimensions = constants.dimensions;
    snapshot.mass = snapshot.mass.value_or(constants.mass);
    snapshot.body_size = constants.body_size;
    snapshot.body_aspect = constants.body_aspect;
    snapshot.interior_centrality = constants.interior_centrality;
}

// In version 0.1 only a model that banks can set the centrality, and only one that does not can set
// the body. A lone level frame may be a stretch in two dimensions or a flat start in three.
void doubt_constants(bool level_throughout, Snapshot& snapshot) {
    const bool banks = !snapshot.bank.empty();
    const bool level = std::ranges::all_of(
        snapshot.position, [&](const Vec3& place) { return place.z == snapshot.position[0].z; });
    snapshot.dimensions = level ? 2 : 3;
    if (!banks || level) {
        snapshot.body_size = NAN;
    }
    if (banks || level != level_throughout) {
        snapshot.interior_centrality = NAN;
    }
}

} // namespace murmuration
