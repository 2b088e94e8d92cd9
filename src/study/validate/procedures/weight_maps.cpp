// Size, opacity, order and memory over the projection model's weights (Pearce et al. 2014, figure
// 2).
#include "measure/statistics.hpp"
#include "models/projection/parameters.hpp"
#include "murmuration/core/error.hpp"
#include "study/side_by_side.hpp"
#include "study/validate/procedure.hpp"

namespace murmuration {
namespace {

struct WeightMap {
    std::string figure;
    std::string title;
    std::string unit;
    bool logarithmic = false;
};

} // namespace

/// One flight for each pair of weights, in steps of 1/divisions.
TrialResult run_weight_maps(const Trial& trial, int threads) {
    const double asked = trial.options.at("divisions");
    if (asked < 1 || asked > 100) {
        throw InputError("the option divisions must be from 1 to 100");
    }
    const auto side = static_cast<std::size_t>(asked) + 1;
    std::vector<double> weights;
    for (std::size_t i = 0; i < side; ++i) {
        weights.push_back(static_cast<double>(i) / static_cast<double>(side - 1));
    }
    const std::vector<WeightMap> maps{
        {"span", "Greatest distance between two birds", "m", true},
        {"opacity_inside", "Opacity from inside", "Θ"},
        {"polarisation", "Order", "α"},
        {"milling", "Milling", "μ"},
        {"density_memory", "Memory of the density", "τ (steps)", true}};
    std::vector<std::vector<double>> values(maps.size(), std::vector<double>(side * side, NAN));
    const std::vector<double> equal_work(side * side, 1);
    side_by_side(equal_work, threads, [&](std::size_t cell, int cell_threads) {
        const std::size_t column = cell % side;
        const std::size_t row = cell / side;
        if (column + row >= side) {
            return;
        }
        Trial point = trial;
        point.columns = {"span", "opacity_inside", "polarisation", "milling"};
        point.settings.set(projection::Parameters::projection_weight_key, weights[column]);
        point.settings.set(projection::Parameters::alignment_weight_key, weights[row]);
        TrialResult flown = find_procedure("density_memory").run(point, cell_threads);
        flown.series["density_memory"] = {flown.figures["density_memory"]};
        for (std::size_t map = 0; map < maps.size(); ++map) {
            values[map][cell] = mean_of(flown.series[maps[map].figure]);
        }
    });

    TrialResult result;
    for (std::size_t map = 0; map < maps.size(); ++map) {
        result.charts.emplace_back(
            HeatMap{.title = maps[map].title,
                    .x_axis = {"projection weight φp"},
                    .y_axis = {"alignment weight φa"},
                    .colour_axis = {.label = maps[map].unit, .logarithmic = maps[map].logarithmic},
                    .x = weights,
                    .y = weights,
                    .values = values[map]});
        result.figures["greatest_" + maps[map].figure] = max_of(values[map]);
    }
    return result;
}

} // namespace murmuration
