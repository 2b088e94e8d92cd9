#pragma once

#include "viewer/threads/feed.hpp"

#include <algorithm>

namespace murmuration {

/// The messages on screen, oldest first. Each stays for as long as it takes to read.
class Notices {
public:
    struct Shown {
        Notice notice;
        double until = 0; // wall_clock()
    };

    void add(Notice notice) {
        constexpr std::size_t most_shown = 3;
        constexpr double letters_a_second = 15;
        const double reading = static_cast<double>(notice.text.size()) / letters_a_second;
        const double until = wall_clock() + (notice.is_error ? 7 : 2.5) + reading;
        dismiss(notice.text);
        std::erase_if(shown_, [&](const Shown& shown) {
            return !notice.topic.empty() && shown.notice.topic == notice.topic;
        });
        if (shown_.size() == most_shown) {
            shown_.erase(shown_.begin());
        }
        shown_.push_back({std::move(notice), until});
    }

    void tell(std::string text) { add({std::move(text), false}); }
    void complain(std::string text) { add({std::move(text), true}); }

    void dismiss(const std::string& text) {
        std::erase_if(shown_, [&](const Shown& shown) { return shown.notice.text == text; });
    }

    /// True if any has gone.
    bool expire(double now) {
        return std::erase_if(shown_, [&](const Shown& shown) { return shown.until < now; }) > 0;
    }

    /// Runs the action; an exception becomes a message, and the result is then false.
    template <class Action> bool attempt(const Action& action) {
        try {
            action();
            return true;
        } catch (const std::exception& error) {
            complain(error.what());
            return false;
        }
    }

    const std::vector<Shown>& shown() const { return shown_; }

private:
    std::vector<Shown> shown_;
};

} // namespace murmuration
