#pragma once

#include <string>
#include <vector>

namespace murmuration {

struct FilmFormat {
    int width = 0;
    int height = 0;
    double frames_a_second = 0;
    bool live = false; // spends less time and more bytes
};

struct FilmEncoder {
    /// For ffmpeg, which reads RGB frames from its standard input. The output is left to add.
    std::vector<std::string> command;
    /// For the user; empty for libx264.
    std::string note;
};

/// The best that can encode one such frame, since ffmpeg may list an encoder whose library is a
/// stub. Throws RunError if none can, and std::system_error without ffmpeg.
FilmEncoder choose_film_encoder(const FilmFormat& format);

} // namespace murmuration
