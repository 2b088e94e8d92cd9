#include "io/output_file.hpp"
#include "io/text_input.hpp"
#include "murmuration/core/error.hpp"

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

} // namespace murmuration
