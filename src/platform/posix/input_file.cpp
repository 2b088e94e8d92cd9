#include "platform/input_file.hpp"

#include "murmuration/core/error.hpp"

#include <algorithm>
#include <cerrno>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>

namespace murmuration {

FileHandle temporary_file() {
    return FileHandle(std::tmpfile());
}

bool seek_to(std::FILE* file, std::uint64_t offset) {
    return fseeko(file, static_cast<off_t>(offset), SEEK_SET) == 0;
}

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
    if (!seek_to(file_.get(), offset)) {
        fail();
    }
}

void InputFile::fail() const {
    const std::string reason = std::generic_category().message(errno);
    throw InputError("cannot read '" + path_ + "': " + reason);
}

} // namespace murmuration
