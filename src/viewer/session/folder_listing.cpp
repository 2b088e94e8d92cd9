#include "viewer/session/folder_listing.hpp"

#include "core/text.hpp"
#include "murmuration/core/error.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>

namespace murmuration {

FolderListing list_folder(const std::string& path) {
    namespace fs = std::filesystem;
    FolderListing listing;
    try {
        listing.path = fs::canonical(path).string();
        for (const fs::directory_entry& entry : fs::directory_iterator(listing.path)) {
            std::error_code broken_link;
            const std::string name = entry.path().filename().string();
            if (!name.starts_with('.')) {
                listing.entries.push_back({name, entry.is_directory(broken_link)});
            }
        }
    } catch (const fs::filesystem_error& error) {
        throw InputError("Cannot list " + path + ": " + error.code().message());
    }
    std::ranges::sort(listing.entries, {}, [](const FolderEntry& entry) {
        return std::pair(!entry.is_folder, lower_case(entry.name));
    });
    if (listing.path != "/") {
        listing.entries.insert(listing.entries.begin(), {"..", true});
    }
    return listing;
}

std::string path_in(const std::string& folder, const std::string& name) {
    const char* home = std::getenv("HOME");
    if (home != nullptr && (name == "~" || name.starts_with("~/"))) {
        return home + name.substr(1);
    }
    return (std::filesystem::path(folder) / name).string();
}

PathKind kind_of_path(const std::string& path) {
    std::error_code unreadable;
    const std::filesystem::file_status status = std::filesystem::status(path, unreadable);
    if (!std::filesystem::exists(status)) {
        return PathKind::missing;
    }
    return std::filesystem::is_directory(status) ? PathKind::folder : PathKind::file;
}

} // namespace murmuration
