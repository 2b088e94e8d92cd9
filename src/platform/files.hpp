#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

namespace murmuration {

/// `other` is a pipe or a device. What cannot be looked at counts as missing.
enum class PathKind : std::uint8_t { missing, file, folder, other };
PathKind kind_of_path(const std::string& path);
/// Missing for certain, and not just out of reach.
bool is_absent(const std::string& path);
bool is_program(const std::string& path);
/// In bytes; 0 for all but a file.
std::uint64_t size_of_file(const std::string& path);

/// Of a file or an empty folder. False if nothing was removed.
bool remove_path(const std::string& path);
/// Replaces a file at `to`.
[[nodiscard]] std::error_code move_path(const std::string& from, const std::string& to);
/// Replaces a file that another program watches, which never sees half of it. Unlike replace_file,
/// it neither waits for the disk nor reports a failure.
void post_file(const std::string& path, std::string_view bytes);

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

} // namespace murmuration
