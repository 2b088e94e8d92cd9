#include "render/capture/film_encoder.hpp"

#include "murmuration/core/error.hpp"
#include "platform/child_process.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

struct Codec {
    std::string encoder;
    std::string description;
    std::vector<std::string> options;
};

std::vector<Codec> codecs_for(const FilmFormat& format) {
    // In the colour format that every player knows, H.264 needs even sides. A live film is padded.
    const bool even = format.live || (format.width % 2 == 0 && format.height % 2 == 0);
    constexpr double bits_a_pixel = 0.5;
    const double bit_rate =
        std::clamp(bits_a_pixel * format.width * format.height * format.frames_a_second, 1e6, 2e8);
    // clang-format off
    std::vector<Codec> codecs{
        {"libx264", "H.264",
         {"-preset", format.live ? "ultrafast" : "fast", "-crf", "17",
          "-pix_fmt", even ? "yuv420p" : "yuv444p"}},
        {"libopenh264", "H.264", {"-b:v", fmt::format("{:.0f}", bit_rate), "-pix_fmt", "yuv420p"}},
        {"libvpx-vp9", "VP9, which browsers play but some slide programs do not",
         {"-deadline", format.live ? "realtime" : "good", "-cpu-used", format.live ? "8" : "4",
          "-crf", "20", "-b:v", "0", "-pix_fmt", "yuv420p"}},
        {"mpeg4", "MPEG-4 part 2, which browsers do not play",
         {"-q:v", "2", "-pix_fmt", "yuv420p"}}};
    // clang-format on
    std::erase_if(codecs,
                  [&](const Codec& codec) { return !even && codec.encoder == "libopenh264"; });
    return codecs;
}

std::vector<std::string> ffmpeg_words(const FilmFormat& format, const Codec& codec) {
    const std::string pad = format.live ? "pad=ceil(iw/2)*2:ceil(ih/2)*2," : "";
    // clang-format off
    std::vector<std::string> words{
        "ffmpeg", "-hide_banner", "-loglevel", "error", "-y",
        "-f", "rawvideo", "-pixel_format", "rgb24",
        "-video_size", fmt::format("{}x{}", format.width, format.height),
        "-framerate", fmt::format("{}", format.frames_a_second), "-i", "pipe:0",
        "-vf", pad + "scale=out_color_matrix=bt709",
        "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "iec61966-2-1",
        "-c:v", codec.encoder};
    // clang-format on
    words.insert(words.end(), codec.options.begin(), codec.options.end());
    return words;
}

} // namespace

FilmEncoder choose_film_encoder(const FilmFormat& format) {
    const std::vector<std::uint8_t> frame(std::size_t{3} * format.width * format.height);
    std::string tried;
    std::string failure;
    for (const Codec& codec : codecs_for(format)) {
        std::vector<std::string> words = ffmpeg_words(format, codec);
        words.insert(words.end(), {"-f", "null", "-"});
        ChildProcess trial(std::move(words));
        trial.write(frame);
        if (trial.wait()) {
            return {ffmpeg_words(format, codec),
                    tried.empty() ? ""
                                  : fmt::format("This ffmpeg cannot use libx264, so {} encodes the "
                                                "film ({}).",
                                                codec.encoder, codec.description)};
        }
        tried += (tried.empty() ? "" : ", ") + codec.encoder;
        failure = trial.last_words();
    }
    throw RunError(fmt::format("ffmpeg failed with each of the encoders {} ({})", tried, failure));
}

} // namespace murmuration
