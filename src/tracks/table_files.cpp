#include "tracks/table_files.hpp"

#include "murmuration/core/error.hpp"
#include "platform/files.hpp"
#include "platform/paths.hpp"

#include <algorithm>

namespace murmuration {

std::vector<std::string> table_files(const std::vector<std::string>& paths) {
    std::vector<std::string> files;
    for (const std::string& path : paths) {
        if (kind_of_path(path) != PathKind::folder) {
            files.push_back(path);
            continue;
        }
        const auto first = std::ssize(files);
        for (const FolderEntry& entry : list_folder(path).entries) {
            const std::string type = extension_of(entry.name);
            if (type == ".csv" || type == ".tsv" || type == ".txt" || type == ".dat") {
                files.push_back(path_in(path, entry.name));
            }
        }
        if (std::ssize(files) == first) {
            throw InputError("the folder '" + path + "' holds no .csv, .tsv, .txt or .dat file");
        }
        std::sort(files.begin() + first, files.end());
    }
    return files;
}

} // namespace murmuration
