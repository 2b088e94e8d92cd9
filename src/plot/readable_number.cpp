#include "plot/readable_number.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>

namespace murmuration {

std::string readable_number(std::optional<double> value, int digits) {
    if (!value || !std::isfinite(*value)) {
        return "–";
    }
    const double size = std::abs(*value);
    std::string text;
    if (size != 0 && (size < 1e-6 || size >= 1e9)) {
        text = fmt::format("{:.{}g}", size, digits);
    } else {
        const int magnitude = size == 0 ? 0 : static_cast<int>(std::floor(std::log10(size)));
        text = fmt::format("{:.{}f}", size, std::max(digits - 1 - magnitude, 0));
        if (text.find('.') != std::string::npos) {
            text.erase(text.find_last_not_of('0') + 1);
            text.erase(text.find_last_not_of('.') + 1);
        }
    }
    return *value < 0 ? "−" + text : text;
}

std::string readable_range(Range range, int digits) {
    return readable_number(range.low, digits) + " to " + readable_number(range.high, digits);
}

} // namespace murmuration
