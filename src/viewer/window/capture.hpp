#pragma once

#include "render/capture/film.hpp"
#include "viewer/session/notices.hpp"

#include <future>

namespace murmuration {

/// Screenshots and films, which go to the working folder under new names. They are encoded on
/// other threads, or else within collect(); a film repeats a picture for those it had to skip.
class Capture {
public:
    Capture(Notices& notices, Threading threading)
        : notices_(notices), launch_(threading == Threading::own_threads ? std::launch::async
                                                                         : std::launch::deferred) {}
    Capture(const Capture&) = delete;
    Capture& operator=(const Capture&) = delete;
    /// Finishes what is under way.
    ~Capture();

    void save_screenshot(Image image);
    void start_film(int width, int height, double now);
    void stop_film();
    /// Whether the film is due a picture, and free to take it.
    bool wants_picture(double now) const;
    void add_picture(Image image, double now);

    /// The seconds so far; none unless a film is running.
    std::optional<double> filmed(double now) const;
    /// Turns finished work into notices. True if there was any.
    bool collect();

private:
    std::int64_t pictures_due(double now) const;
    std::string fresh_path(std::string_view extension);

    Notices& notices_;
    std::launch launch_;
    std::vector<std::future<std::string>> saving_; // each gives its path
    std::shared_ptr<Film> film_;
    std::shared_future<void> adding_;
    double film_start_ = 0;
    std::int64_t pictures_ = 0;
    std::string last_stem_;
    int same_stem_ = 0;
};

} // namespace murmuration
