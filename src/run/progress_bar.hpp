#pragma once

#include "core/stopwatch.hpp"
#include "platform/terminal.hpp"

#include <mutex>
#include <string>
#include <string_view>

namespace murmuration {

/// A bar with the time left, on standard error if that is a terminal. Any thread may call it, as
/// often as it likes. It wipes itself when it goes.
class ProgressBar {
public:
    explicit ProgressBar(std::string label);
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar();

    /// `share` runs from 0 to 1.
    void update(double share, std::string_view note = {});
    /// Prints a line above the bar, on a terminal or not.
    void message(std::string_view line);
    void clear();

private:
    void wipe();

    std::string label_;
    bool on_terminal_;
    bool shown_ = false;
    double drawn_at_ = 0; // s
    Stopwatch clock_;
    std::mutex mutex_;
};

/// "0.42 s", "12 s", "3 min 05 s", "2 h 10 min".
std::string duration_text(double seconds);

} // namespace murmuration
