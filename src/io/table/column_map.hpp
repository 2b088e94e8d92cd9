#pragma once

#include "io/table/column_names.hpp"

#include <vector>

namespace murmuration {

inline constexpr int no_column = -1;

/// The column of each role, counted from 0.
struct RoleColumns : std::array<int, role::count> {
    RoleColumns() : array() { fill(no_column); }
    bool has(role::Role role) const { return (*this)[role] != no_column; }
};

/// The user's --map: for each role nothing, "none", a column's name or its number from 1.
class ColumnMap {
public:
    explicit ColumnMap(const std::vector<std::string>& entries);

    bool names(role::Role role) const { return !wanted_[role].empty(); }
    bool drops(role::Role role) const { return wanted_[role] == "none"; }
    /// no_column if the role is dropped or its column is not there.
    int find(role::Role role, const std::vector<ColumnName>& header) const;
    const std::string& wanted(role::Role role) const { return wanted_[role]; }

private:
    std::array<std::string, role::count> wanted_;
};

/// Whether these are the names of a header: there are columns for x and y.
bool names_positions(const std::vector<ColumnName>& header, const ColumnMap& map);

/// One entry for a table with a row a bird a frame, and one a bird for a table with a row a frame.
/// `layout` is "long", "wide" or empty. What is missing or ambiguous throws InputError.
std::vector<RoleColumns> assign_columns(const std::vector<ColumnName>& header, const ColumnMap& map,
                                        std::string_view layout);

} // namespace murmuration
