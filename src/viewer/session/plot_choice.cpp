#include "viewer/session/plot_choice.hpp"

#include "core/text.hpp"
#include "murmuration/measure/metrics.hpp"

#include <algorithm>

namespace murmuration {

const CurvePlot* find_curve_plot(std::string_view key) {
    const auto* found = std::ranges::find(curve_plots, key, &CurvePlot::key);
    return found == curve_plots.end() ? nullptr : found;
}

std::vector<std::string> parse_plots(std::string_view text) {
    std::vector<std::string> plots;
    while (!text.empty()) {
        const std::string key(text.substr(0, text.find_first_of(", ")));
        text.remove_prefix(std::min(text.size(), key.size() + 1));
        if (key.empty() || std::ranges::count(plots, key) > 0) {
            continue;
        }
        if (find_curve_plot(key) == nullptr) {
            metric_index(key);
        }
        plots.push_back(key);
    }
    return plots;
}

std::string toggle_plot(std::vector<std::string> plots, std::string_view key) {
    if (std::erase(plots, key) == 0) {
        plots.emplace_back(key);
    }
    return joined(plots, ",");
}

} // namespace murmuration
