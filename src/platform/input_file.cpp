#include "platform/input_file.hpp"

#include "murmuration/core/error.hpp"
#include "platform/files.hpp"
#include "platform/system_files.hpp"

#include <algorithm>

namespace murmuration {

InputFile::InputFile(std::string path) : path_(std::move(path)) {
    if (path_ != "-" && kind_of_path(path_) == PathKind::folder) {
        throw InputError("cannot read '" + path_ + "': Is a directory");
    }
    file_ = system_files::open_to_read(path_);
    if (!file_) {
        fail();
    }
    if (path_ != "-") {
        size_ = system_files::size_of(file_.get());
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
    const std::string reason = system_files::last_error().message();
    throw InputError("cannot read '" + path_ + "': " + reason);
}

} // namespace murmuration
