#include "render/capture/film.hpp"

#include "core/suggest.hpp"
#include "murmuration/core/error.hpp"
#include "platform/child_process.hpp"
#include "platform/files.hpp"
#include "render/capture/film_encoder.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <stb_image_resize.h>
#include <system_error>

namespace murmuration {
namespace {

/// As large as fits, in the middle of a black picture.
Image letterboxed(const Image& image, int width, int height) {
    const double scale = std::min(static_cast<double>(width) / image.width,
                                  static_cast<double>(height) / image.height);
    const int inner_width = std::max(1, static_cast<int>(scale * image.width));
    const int inner_height = std::max(1, static_cast<int>(scale * image.height));
    Image boxed{width, height, std::vector<std::uint8_t>(std::size_t{3} * width * height)};
    const int corner = (height - inner_height) / 2 * width + (width - inner_width) / 2;
    stbir_resize_uint8(image.rgb.data(), image.width, image.height, 0,
                       boxed.rgb.data() + 3 * corner, inner_width, inner_height, 3 * width, 3);
    return boxed;
}

} // namespace

Film::Film(const std::string& path, int width, int height, double frames_a_second, Pace pace)
    : file_(path), width_(width), height_(height) {
    if (!file_.is_regular()) {
        throw InputError(fmt::format("a film needs an ordinary file, not {}", quote(path)));
    }
    try {
        auto [words, note] =
            choose_film_encoder({width, height, frames_a_second, pace == Pace::live});
        note_ = std::move(note);
        // With "file:", no name is taken for an option or a protocol.
        words.insert(words.end(),
                     {"-movflags", "+faststart", "-f", "mp4", "file:" + file_.working_path()});
        encoder_ = std::make_unique<ChildProcess>(std::move(words));
    } catch (const std::system_error& error) {
        throw RunError(fmt::format("films need ffmpeg, which could not be started ({}). Install "
                                   "it (on Debian: apt install ffmpeg; on Windows: put ffmpeg.exe "
                                   "beside the program), or save a .png",
                                   error.code().message()));
    }
}

Film::~Film() = default;

void Film::add(const Image& image) {
    if (image.rgb.empty()) {
        return;
    }
    const bool fits = image.width == width_ && image.height == height_;
    if (!(fits ? encoder_->write(image.rgb)
               : encoder_->write(letterboxed(image, width_, height_).rgb))) {
        fail();
    }
    ++frames_;
}

void Film::finish() {
    if (frames_ == 0) {
        throw RunError(fmt::format("{} was not written: it has no frames", quote(path())));
    }
    if (!encoder_->wait() || size_of_file(file_.working_path()) == 0) {
        fail();
    }
    file_.commit();
}

void Film::fail() {
    encoder_->wait();
    throw RunError(
        fmt::format("ffmpeg failed to write {} ({})", quote(path()), encoder_->last_words()));
}

} // namespace murmuration
