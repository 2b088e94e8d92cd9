#include "run/progress_bar.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fmt/format.h>

namespace murmuration {

ProgressBar::ProgressBar(std::string label)
    : label_(std::move(label)), on_terminal_(terminal_width().has_value()) {}

ProgressBar::~ProgressBar() {
    wipe();
}

void ProgressBar::update(double share, std::string_view note) {
    constexpr double redraw_interval = 0.2; // s
    constexpr std::size_t cells = 24;
    if (!on_terminal_) {
        return;
    }
    const std::scoped_lock lock(mutex_);
    const double now = clock_.seconds();
    if (now - drawn_at_ < redraw_interval) {
        return;
    }
    share = share > 0 ? std::min(share, 1.0) : 0;
    const auto full = static_cast<std::size_t>(share * cells);
    std::string line = fmt::format("{} [{}{}] {:3.0f}%", label_, std::string(full, '#'),
                                   std::string(cells - full, '.'), 100 * share);
    if (share > 0) {
        line += fmt::format("  {} left", duration_text(std::ceil(now * (1 - share) / share)));
    }
    line += fmt::format("  {}", note);
    line.resize(std::min(line.size(), terminal_width().value_or(80) - 1));
    std::fprintf(stderr, "\r%s\x1b[K", line.c_str());
    drawn_at_ = now;
    shown_ = true;
}

void ProgressBar::message(std::string_view line) {
    const std::scoped_lock lock(mutex_);
    wipe();
    tell_user(std::string(line));
}

void ProgressBar::clear() {
    const std::scoped_lock lock(mutex_);
    wipe();
}

void ProgressBar::wipe() {
    if (shown_) {
        std::fputs("\r\x1b[K", stderr);
        shown_ = false;
    }
}

std::string duration_text(double seconds) {
    if (seconds < 0.001) {
        return "under 1 ms";
    }
    if (seconds < 59.5) {
        return fmt::format("{:.2g} s", seconds);
    }
    const double whole = std::round(seconds);
    if (whole < 3600) {
        return fmt::format("{:.0f} min {:02.0f} s", std::floor(whole / 60), std::fmod(whole, 60));
    }
    const double minutes = std::round(seconds / 60);
    return fmt::format("{:.0f} h {:02.0f} min", std::floor(minutes / 60), std::fmod(minutes, 60));
}

} // namespace murmuration
