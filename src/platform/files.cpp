#include "platform/files.hpp"

#include "core/text.hpp"
#include "murmuration/core/error.hpp"
#include "platform/native_path.hpp"
#include "platform/system_files.hpp"

#include <algorithm>
#include <fstream>

namespace murmuration {

namespace fs = std::filesystem;

PathKind kind_of_path(const std::string& path) {
    std::error_code error;
    const fs::file_status status = fs::status(native_path(path), error);
    return !fs::exists(status)           ? PathKind::missing
           : fs::is_regular_file(status) ? PathKind::file
           : fs::is_directory(status)    ? PathKind::folder
                                         : PathKind::other;
}

bool is_absent(const std::string& path) {
    std::error_code error;
    return fs::status(native_path(path), error).type() == fs::file_type::not_found;
}

bool is_program(const std::string& path) {
    std::error_code error;
    const fs::perms rights = fs::status(native_path(path), error).permissions();
    return !error && (rights & fs::perms::owner_exec) != fs::perms::none;
}

std::uint64_t size_of_file(const std::string& path) {
    std::error_code error;
    const std::uint64_t size = fs::file_size(native_path(path), error);
    return error ? 0 : size;
}

bool remove_path(const std::string& path) {
    std::error_code error;
    return fs::remove(native_path(path), error);
}

std::error_code move_path(const std::string& from, const std::string& to) {
    return system_files::rename(from, to) ? std::error_code() : system_files::last_error();
}

void post_file(const std::string& path, std::string_view bytes) {
    const std::string working_path = path + ".new";
    std::ofstream(native_path(working_path), std::ios::binary) << bytes;
    std::ignore = move_path(working_path, path);
}

FolderListing list_folder(const std::string& path) {
    FolderListing listing;
    try {
        const fs::path folder = native_path(system_files::full_path(path));
        listing.path = path_text(folder);
        for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
            std::error_code broken_link;
            const std::string name = path_text(entry.path().filename());
            if (!name.starts_with('.')) {
                listing.entries.push_back({name, entry.is_directory(broken_link)});
            }
        }
        std::ranges::sort(listing.entries, {}, [](const FolderEntry& entry) {
            return std::pair(!entry.is_folder, lower_case(entry.name));
        });
        if (folder.has_relative_path()) {
            listing.entries.insert(listing.entries.begin(), {"..", true});
        }
    } catch (const fs::filesystem_error& error) {
        throw InputError("Cannot list " + path + ": " + error.code().message());
    }
    return listing;
}

} // namespace murmuration
