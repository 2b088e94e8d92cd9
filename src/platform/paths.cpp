#include "platform/paths.hpp"
#include "core/text.hpp"
#include "murmuration/core/error.hpp"

#include <algorithm>
#include <filesystem>
#include <fmt/core.h>

namespace murmuration {

bool is_file_path(const std::string& path) {
    // These stand for open descriptors, even where they lead to a file.
    if (path == "-" || path.starts_with("/dev/std") || path.starts_with("/dev/fd/") ||
        path.starts_with("/proc/self/fd/")) {
        return false;
    }
    std::error_code error;
    const std::filesystem::file_status status = std::filesystem::status(path, error);
    return !std::filesystem::exists(status) || std::filesystem::is_regular_file(status);
}

std::string absolute_path(const std::string& path) {
    if (!is_file_path(path)) {
        return path;
    }
    std::error_code error;
    const std::filesystem::path whole =
        std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
    return error ? path : whole.string();
}

std::string extension_of(const std::string& path) {
    return lower_case(std::filesystem::path(path).extension().string());
}

bool same_file(const std::string& a, const std::string& b) {
    std::error_code error;
    return is_file_path(a) && is_file_path(b) &&
           (std::filesystem::equivalent(a, b, error) || absolute_path(a) == absolute_path(b));
}

void check_outputs(const std::vector<std::string>& outputs,
                   const std::vector<std::string>& inputs) {
    for (std::size_t i = 0; i < outputs.size(); ++i) {
        const std::string& output = outputs[i];
        if (output.empty()) {
            continue;
        }
        for (const std::string& input : inputs) {
            if (!input.empty() && same_file(output, input)) {
                throw InputError(fmt::format(
                    "the output '{}' would overwrite the input '{}'; choose another name", output,
                    input));
            }
        }
        for (std::size_t j = 0; j < i; ++j) {
            if (!outputs[j].empty() &&
                (same_file(output, outputs[j]) || (output == "-" && outputs[j] == "-"))) {
                throw InputError(fmt::format("two outputs go to the same place, '{}'", output));
            }
        }
    }
}

std::string file_name_of(const std::string& path) {
    return path.substr(path.find_last_of('/') + 1);
}

std::vector<std::string> table_files(const std::vector<std::string>& paths) {
    std::vector<std::string> files;
    for (const std::string& path : paths) {
        const auto first = std::ssize(files);
        std::error_code no_folder;
        for (const auto& entry : std::filesystem::directory_iterator(path, no_folder)) {
            const std::string extension = extension_of(entry.path().string());
            if (!entry.path().filename().string().starts_with('.') &&
                (extension == ".csv" || extension == ".tsv" || extension == ".txt" ||
                 extension == ".dat")) {
                files.push_back(entry.path().string());
            }
        }
        std::sort(files.begin() + first, files.end());
        if (no_folder) {
            files.push_back(path);
        } else if (std::ssize(files) == first) {
            throw InputError("the folder '" + path + "' holds no .csv, .tsv, .txt or .dat file");
        }
    }
    return files;
}

} // namespace murmuration
