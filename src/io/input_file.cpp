#include "io/input_file.hpp"

#include "io/output_file.hpp"
#include "murmuration/core/error.hpp"

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>

namespace murmuration {

InputFile::InputFile(std::string path)
    : path_(std::move(path)),
      file_(path_ == "-" ? fdopen(dup(STDIN_FILENO), "rb") : std::fopen(path_.c_str(), "rb")) {
    struct stat status {};
    if (!file_ || fstat(fileno(file_.get()), &status) != 0) {
        fail();
    }
    if (S_ISDIR(status.st_mode)) {
        errno = EISDIR;
        fail();
    }
    if (S_ISREG(status.st_mode) && path_ != "-") {
        size_ = status.st_size;
    }
}

std::size_t InputFile::read(std::string& out, std::size_t count) {
    constexpr std::size_t piece_size = 1 << 16;
    const std::size_t start = out.size();
    while (count > 0 && std::feof(file_.get()) == 0) {
        const std::size_t end = out.size();
        const std::size_t wanted = std::min(count, piece_size);
        out.resize(end + wanted);
        const std::size_t got = std::fread(out.data() + end, 1, wanted, file_.get());
        if (std::ferror(file_.get()) != 0) {
            fail();
        }
        out.resize(end + got);
        count -= got;
    }
    return out.size() - start;
}

void InputFile::seek(std::uint64_t offset) {
    if (fseeko(file_.get(), static_cast<off_t>(offset), SEEK_SET) != 0) {
        fail();
    }
}

void InputFile::fail() const {
    const std::string reason = std::generic_category().message(errno);
    throw InputError("cannot read '" + path_ + "': " + reason);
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
