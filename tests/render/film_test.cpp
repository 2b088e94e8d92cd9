#include "murmuration/core/error.hpp"
#include "platform/child_process.hpp"
#include "render/capture/film.hpp"

#include "support/catch.hpp"
#include <system_error>
#include <unistd.h>

namespace murmuration {

TEST_CASE("a live film has even sides, and takes in the frames of a resized window") {
    try {
        ChildProcess({"ffprobe", "-version"}).wait();
    } catch (const std::system_error&) {
        WARN("ffmpeg is not installed");
        return;
    }
    const std::string path = "film_test_" + std::to_string(getpid()) + ".mp4";
    Film film(path, 65, 33, 30, Film::Pace::live);
    CHECK_THROWS_AS(film.finish(), RunError);
    for (const int width : {65, 200, 9}) {
        film.add({width, 33, std::vector<std::uint8_t>(std::size_t{3} * 33 * width, 200)});
    }
    CHECK(access(path.c_str(), F_OK) != 0);
    film.finish();

    ChildProcess probe({"ffprobe", "-v", "error", "-show_entries", "stream=width,height,nb_frames",
                        "-of", "csv=p=0", path});
    probe.wait();
    unlink(path.c_str());
    CHECK(probe.last_words() == "status 0: 66,34,3");
}

} // namespace murmuration
