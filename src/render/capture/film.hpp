#pragma once

#include "platform/output_file.hpp"
#include "render/capture/image.hpp"

#include <memory>

namespace murmuration {

class ChildProcess;

/// An MP4 file that ffmpeg encodes. Nothing is left of one that is not finished.
class Film {
public:
    enum class Pace : std::uint8_t { live, careful }; // live spends less time and more bytes

    /// Throws InputError for a path that cannot be written, and RunError without ffmpeg.
    Film(const std::string& path, int width, int height, double frames_a_second, Pace pace);
    ~Film();

    /// An image of another size, as from a resized window, is fitted in. Waits while ffmpeg is
    /// behind. Throws RunError, with ffmpeg's words, if that has failed.
    void add(const Image& image);
    /// Waits for ffmpeg, and puts the file in its place. Throws RunError.
    void finish();

    std::int64_t frames() const { return frames_; }
    const std::string& path() const { return file_.path(); }
    /// Names the encoder where that is not the usual one; otherwise empty.
    const std::string& note() const { return note_; }

private:
    [[noreturn]] void fail();

    OutputFile file_;
    int width_;
    int height_;
    std::int64_t frames_ = 0;
    std::string note_;
    std::unique_ptr<ChildProcess> encoder_;
};

} // namespace murmuration
