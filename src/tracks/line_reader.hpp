#pragma once

#include "platform/input_file.hpp"

#include <cstdint>
#include <string>
#include <string_view>

namespace murmuration {

struct LinePlace {
    std::uint64_t offset = 0; // bytes
    std::int64_t lines_before = 0;
};

/// The lines of a text of any length, with a way back to any of them. A file is open only while a
/// block is read, so a recording may have more files than a process may hold open. Pipes and UTF-16
/// are first copied to a temporary file.
class LineReader {
public:
    explicit LineReader(const std::string& path);
    LineReader(std::string name, std::string_view bytes);

    /// False at the end. The line has no line end, and lasts until the next call.
    bool next(std::string_view& line);
    LinePlace place() const { return place_; }
    void go_to(LinePlace place) { place_ = place; }

    const std::string& name() const { return name_; }
    std::string_view encoding() const { return encoding_; }
    std::uint64_t size() const { return size_; }
    /// Throws InputError with the name and a line, by default the last one read.
    [[noreturn]] void fail(std::string_view message, std::int64_t line = 0) const;

private:
    void refuse_other_formats(std::string_view start) const;
    void copy_aside(InputFile& file, std::string piece);
    void read_block();

    std::string name_;
    std::string_view encoding_;
    FileHandle copy_;
    std::uint64_t size_ = 0;
    std::string buffer_;
    std::uint64_t buffer_offset_ = 0;
    LinePlace place_;
};

} // namespace murmuration
