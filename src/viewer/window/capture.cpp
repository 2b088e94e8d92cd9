#include "viewer/window/capture.hpp"

#include "platform/files.hpp"
#include "platform/process.hpp"

#include <fmt/format.h>
#include <utility>

namespace murmuration {
namespace {

constexpr double film_rate = 30;            // pictures a second
constexpr std::int64_t most_repeats = 15;   // beyond that the film loses time instead
constexpr std::size_t most_screenshots = 4; // being encoded at once

/// A deferred job counts as done, since asking for its result does it.
template <class Future> bool is_done(const Future& future) {
    return !future.valid() ||
           future.wait_for(std::chrono::seconds(0)) != std::future_status::timeout;
}

} // namespace

Capture::~Capture() {
    stop_film();
    for (std::future<std::string>& job : saving_) {
        try {
            static_cast<void>(job.get());
        } catch (const std::exception& error) {
            std::fprintf(stderr, "murmuration: %s\n", error.what());
        }
    }
}

std::string Capture::fresh_path(std::string_view extension) {
    const std::string stem = local_time_text("murmuration-%Y%m%d-%H%M%S");
    if (std::exchange(last_stem_, stem) != stem) {
        same_stem_ = 0;
    }
    std::string path;
    do {
        ++same_stem_;
        path = same_stem_ == 1 ? fmt::format("{}{}", last_stem_, extension)
                               : fmt::format("{}-{}{}", last_stem_, same_stem_, extension);
    } while (kind_of_path(path) != PathKind::missing);
    return path;
}

void Capture::save_screenshot(Image image) {
    if (saving_.size() >= most_screenshots) {
        notices_.complain("Earlier screenshots are still being saved.");
        return;
    }
    saving_.push_back(std::async(launch_, [image = std::move(image), path = fresh_path(".png")] {
        write_png(image, path);
        return path;
    }));
}

void Capture::start_film(int width, int height, double now) {
    notices_.attempt([&] {
        film_ =
            std::make_shared<Film>(fresh_path(".mp4"), width, height, film_rate, Film::Pace::live);
        film_start_ = now;
        pictures_ = 0;
        if (!film_->note().empty()) {
            notices_.tell(film_->note());
        }
    });
}

void Capture::stop_film() {
    if (!film_) {
        return;
    }
    saving_.push_back(std::async(
        launch_, [film = std::exchange(film_, nullptr), adding = std::exchange(adding_, {})] {
            if (adding.valid()) {
                adding.get();
            }
            film->finish();
            return film->path();
        }));
}

std::int64_t Capture::pictures_due(double now) const {
    return static_cast<std::int64_t>((now - film_start_) * film_rate) + 1 - pictures_;
}

bool Capture::wants_picture(double now) const {
    return film_ && !adding_.valid() && pictures_due(now) > 0;
}

void Capture::add_picture(Image image, double now) {
    const std::int64_t due = pictures_due(now);
    pictures_ += due;
    adding_ = std::async(launch_, [film = film_, image = std::move(image), due] {
        for (std::int64_t i = 0; i < std::min(due, most_repeats); ++i) {
            film->add(image);
        }
    });
}

std::optional<double> Capture::filmed(double now) const {
    return film_ ? std::optional(now - film_start_) : std::nullopt;
}

bool Capture::collect() {
    if (adding_.valid() && is_done(adding_) &&
        !notices_.attempt([&] { std::exchange(adding_, {}).get(); })) {
        film_.reset();
    }
    bool any = false;
    for (std::future<std::string>& job : saving_) {
        if (is_done(job)) {
            any = true;
            notices_.attempt([&] { notices_.tell("Saved " + job.get()); });
        }
    }
    std::erase_if(saving_, [](const auto& job) { return !job.valid(); });
    return any;
}

} // namespace murmuration
