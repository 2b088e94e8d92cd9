#include "core/embedded.hpp"

#include <stdexcept>
#include <string>

namespace murmuration {

std::vector<EmbeddedFile> embedded_files(std::string_view path_prefix) {
    std::vector<EmbeddedFile> files;
    for (const EmbeddedFile& file : embedded_resources()) {
        if (file.path.starts_with(path_prefix)) {
            files.push_back(file);
        }
    }
    return files;
}

std::string_view embedded_file(std::string_view path) {
    for (const EmbeddedFile& file : embedded_resources()) {
        if (file.path == path) {
            return file.content;
        }
    }
    throw std::out_of_range("no built-in file " + std::string(path));
}

} // namespace murmuration
