#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace murmuration {

struct FolderEntry {
    std::string name;
    bool is_folder = false;
};

struct FolderListing {
    std::string path;                 // absolute
    std::vector<FolderEntry> entries; // "..", the folders, then the files; none that are hidden
};

/// A folder that cannot be read throws InputError.
FolderListing list_folder(const std::string& path);

/// `name` as seen from `folder`, unless it is absolute or starts with "~/".
std::string path_in(const std::string& folder, const std::string& name);

enum class PathKind : std::uint8_t { missing, file, folder };
PathKind kind_of_path(const std::string& path);

} // namespace murmuration
