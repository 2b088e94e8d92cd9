#include "platform/paths.hpp"

#include "core/text.hpp"
#include "murmuration/core/error.hpp"
#include "platform/files.hpp"
#include "platform/native_path.hpp"
#include "platform/process.hpp"
#include "platform/system_files.hpp"

#include <fmt/format.h>

namespace murmuration {

bool is_file_path(const std::string& path) {
    if (path == "-" || system_files::names_device(path)) {
        return false;
    }
    const PathKind kind = kind_of_path(path);
    return kind == PathKind::missing || kind == PathKind::file;
}

std::string absolute_path(const std::string& path) {
    const std::string whole = is_file_path(path) ? system_files::full_path(path) : "";
    return whole.empty() ? path : whole;
}

std::string extension_of(const std::string& path) {
    return lower_case(path_text(native_path(path).extension()));
}

bool same_file(const std::string& a, const std::string& b) {
    std::error_code error;
    return is_file_path(a) && is_file_path(b) &&
           (std::filesystem::equivalent(native_path(a), native_path(b), error) ||
            system_files::same_name(absolute_path(a), absolute_path(b)));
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
    return path_text(native_path(path).filename());
}

std::string without_extension(const std::string& path) {
    return path_text(native_path(path).replace_extension());
}

std::string path_beside(const std::string& file, const std::string& name) {
    return path_text(native_path(file).parent_path() / native_path(name));
}

std::string path_in(const std::string& folder, const std::string& name) {
    std::optional<std::string> home = environment_variable("HOME");
    if (!home) {
        home = environment_variable("USERPROFILE");
    }
    if (home && (name == "~" || name.starts_with("~/"))) {
        return *home + name.substr(1);
    }
    return path_text(native_path(folder) / native_path(name));
}

} // namespace murmuration
