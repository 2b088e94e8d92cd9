#include "viewer/ui/wording.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace murmuration {
namespace {

constexpr std::string_view no_figure = "–";

void capitalise(std::string& text) {
    if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') {
        text[0] = static_cast<char>(text[0] - 'a' + 'A');
    }
}

} // namespace

std::string label_of(std::string_view key) {
    std::string label(key);
    std::ranges::replace(label, '_', ' ');
    capitalise(label);
    return label.starts_with("Ui ") ? "UI" + label.substr(2) : label;
}

std::string count_text(std::int64_t count) {
    std::string text = std::to_string(count);
    const std::size_t sign = count < 0 ? 1 : 0;
    for (std::size_t end = text.size(); end > sign + 3; end -= 3) {
        text.insert(end - 3, ",");
    }
    return text;
}

std::string figure_text(std::optional<double> value, int digits) {
    if (!value || !std::isfinite(*value)) {
        return std::string(no_figure);
    }
    const double size = std::abs(*value);
    if (size == 0) {
        return "0";
    }
    if (size < 1e-4 || size >= 1e7) {
        return fmt::format("{:.1e}", *value);
    }
    const int decimals = digits - 1 - static_cast<int>(std::floor(std::log10(size)));
    return fmt::format("{:.{}f}", *value, std::clamp(decimals, 0, 5));
}

std::string with_unit(const std::string& figure, std::string_view unit) {
    if (unit.empty() || figure == no_figure) {
        return figure;
    }
    return fmt::format("{}{}{}", figure, unit.starts_with("°") ? "" : " ", unit);
}

std::string clock_text(double seconds) {
    const double tenths = std::floor(std::abs(seconds) * 10 + 1e-6);
    return fmt::format("{}{:.0f}:{:04.1f}", seconds < 0 ? "−" : "", std::floor(tenths / 600),
                       std::fmod(tenths, 600) / 10);
}

std::string as_sentence(std::string text) {
    const std::string first_word = text.substr(0, text.find(' '));
    if (first_word.find_first_of("._/:") == std::string::npos) {
        capitalise(text);
    }
    return text;
}

} // namespace murmuration
