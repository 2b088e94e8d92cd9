#include "platform/output_file.hpp"

#include "murmuration/core/error.hpp"
#include "platform/paths.hpp"

#include <cerrno>
#include <fcntl.h>
#include <filesystem>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

namespace murmuration {
namespace {

constexpr mode_t new_file_mode = 0666; // less the umask

std::string write_failure(const std::string& path, int error) {
    return fmt::format("cannot write {}: {}", path == "-" ? "standard output" : "'" + path + "'",
                       std::generic_category().message(error));
}

/// Follows links, also to a file that does not exist yet.
std::string link_target(std::filesystem::path path) {
    constexpr int most_links = 40;
    std::error_code error;
    for (int i = 0; i < most_links && std::filesystem::is_symlink(path, error); ++i) {
        path = path.parent_path() / std::filesystem::read_symlink(path, error);
    }
    return path.string();
}

} // namespace

OutputFile::OutputFile(std::string path, Unfinished unfinished)
    : path_(std::move(path)), target_(path_), working_path_(path_), unfinished_(unfinished),
      regular_(is_file_path(path_)) {
    if (path_.empty()) {
        throw InputError("an output's file name is empty");
    }
    if (!regular_) {
        descriptor_ = path_ == "-" ? fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0)
                                   : open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    } else {
        working_path_ = target_ = link_target(path_);
        if (unfinished_ == Unfinished::keep) {
            descriptor_ =
                open(target_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, new_file_mode);
        }
        if (descriptor_ < 0) {
            open_beside();
        }
    }
    if (descriptor_ < 0) {
        throw InputError(write_failure(path_, errno));
    }
}

void OutputFile::open_beside() {
    struct stat older {};
    const bool replaces = stat(target_.c_str(), &older) == 0;
    if (replaces ? access(target_.c_str(), W_OK) != 0 : errno != ENOENT) {
        return;
    }
    constexpr std::size_t longest_stem = 200; // leaves room in a name of 255 bytes
    const std::filesystem::path target(target_);
    int attempt = 0;
    do {
        const std::string name =
            fmt::format("{}.partial-{}{}", target.stem().string().substr(0, longest_stem),
                        ++attempt, target.extension().string());
        working_path_ = (target.parent_path() / name).string();
        descriptor_ =
            open(working_path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, new_file_mode);
    } while (descriptor_ < 0 && errno == EEXIST);
    if (descriptor_ >= 0 && replaces) {
        fchmod(descriptor_, older.st_mode & 0777);
    }
}

OutputFile::~OutputFile() {
    if (descriptor_ >= 0) {
        close(descriptor_);
    }
    const bool worth_keeping = unfinished_ == Unfinished::keep && in_place() && size_ > 0;
    if (regular_ && !finished_ && !worth_keeping) {
        unlink(working_path_.c_str());
    }
}

void OutputFile::write(std::string_view bytes) {
    for (std::string_view rest = bytes; !rest.empty();) {
        const ssize_t written = ::write(descriptor_, rest.data(), rest.size());
        if (written >= 0) {
            rest.remove_prefix(static_cast<std::size_t>(written));
        } else if (errno != EINTR) {
            fail(errno);
        }
    }
    size_ += std::ssize(bytes);
}

void OutputFile::commit() {
    if (regular_ && fsync(descriptor_) != 0 && errno != EINVAL) {
        fail(errno);
    }
    if (!in_place() && rename(working_path_.c_str(), target_.c_str()) != 0) {
        fail(errno);
    }
    finished_ = true;
}

void OutputFile::hold_room(std::int64_t bytes) {
    if (regular_) {
        finished_ = unlink(working_path_.c_str()) == 0;
        posix_fallocate(descriptor_, 0, bytes);
    }
}

void OutputFile::finish(bool whole) {
    if (whole || in_place()) {
        commit();
    }
    finished_ = true;
}

void OutputFile::fail(int error) {
    if (regular_ && ftruncate(descriptor_, size_) != 0) {
        unfinished_ = Unfinished::discard;
    }
    throw RunError(write_failure(path_, error));
}

void replace_file(const std::string& path, std::string_view bytes) {
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

void check_writable(const std::string& path, double bytes) {
    std::error_code error;
    if (!is_file_path(path)) {
        // Opening and closing a pipe would end its reader.
        if (!std::filesystem::is_fifo(path, error)) {
            const OutputFile device(path);
        }
        return;
    }
    OutputFile trial(path);
    trial.write("\n");
    const auto room =
        static_cast<double>(std::filesystem::space(trial.working_path(), error).available);
    if (!error && room > 0 && bytes > room) {
        throw RunError(fmt::format("cannot write '{}': it needs at least {:.0f} MB of space, and "
                                   "the disk has {:.0f} MB",
                                   path, bytes / 1e6, room / 1e6));
    }
}

void make_folder(const std::string& path) {
    std::error_code error;
    std::filesystem::create_directories(path, error);
    if (error || access(path.c_str(), W_OK | X_OK) != 0) {
        throw InputError(write_failure(path, error ? error.value() : errno));
    }
}

} // namespace murmuration
