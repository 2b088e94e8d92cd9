#include "measure/statistics.hpp"
#include "study/validate/curve_mean.hpp"
#include "study/validate/validation.hpp"

#include <algorithm>

namespace murmuration {
namespace {

void pool_samples(const Formula& formula, const ResultsBySeed& results, std::vector<double>& pool) {
    for (const SeedResults seed : results) {
        std::ranges::copy(formula.samples(seed), std::back_inserter(pool));
    }
}

/// Points outside the chosen stretch of x would otherwise widen the y axis.
PlotSeries sample_series(const PlotRecipe& recipe, const PlotSource& source, SeedResults seed) {
    const std::vector<double> x = source.x.samples(seed);
    const std::vector<double> y = source.y.samples(seed);
    const std::optional<Range>& shown = recipe.frame.x.range;
    PlotSeries series{.mark = recipe.kind == PlotKind::time ? Mark::line : Mark::points};
    for (std::size_t i = 0; i < std::min(x.size(), y.size()); ++i) {
        if (!shown || (x[i] >= shown->low && x[i] <= shown->high)) {
            series.add(x[i], y[i]);
        }
    }
    return series;
}

PlotSeries run_series(const PlotLine& line, const ResultsBySeed& results) {
    PlotSeries series{.mark = Mark::line_and_points};
    for (const PlotSource& source : line.sources) {
        const SeedSpread y = spread_over_seeds(values_by_seed(source.y, results));
        series.add(mean_of(values_by_seed(source.x, results)), y.value);
        series.error.push_back(y.sd);
    }
    return series;
}

/// The lines of one plot share their bins.
PlotSeries histogram_series(const PlotRecipe& recipe, const PlotSource& source,
                            const ResultsBySeed& results) {
    std::vector<double> all;
    for (const PlotLine& line : recipe.lines) {
        pool_samples(line.sources.front().x, results, all);
    }
    std::vector<double> own;
    pool_samples(source.x, results, own);
    const Range range = recipe.frame.x.range.value_or(Range{min_of(all), max_of(all)});
    const Curve curve = density_curve(own, range, 18);
    return {"", curve.x, curve.y, recipe.lines.size() > 1 ? Mark::line_and_points : Mark::bars};
}

PlotSeries curve_series(const PlotRecipe& recipe, std::size_t run, const ResultsBySeed& results) {
    CurvesMean mean;
    for (const std::vector<const TrialResult*>& seed : results) {
        mean.add(seed[run]->curves);
    }
    const Curves& curves = mean.value();
    if (recipe.kind == PlotKind::correlation) {
        return {"", curves.correlation.x, curves.correlation.y};
    }
    const Curve& curve = recipe.kind == PlotKind::nnd ? curves.nnd : curves.bearing;
    return {"", curve.x, curve.y, recipe.lines.size() > 1 ? Mark::line : Mark::bars};
}

PlotSeries path_series(const TrialResult& result) {
    PlotSeries series;
    for (const Vec3& point : result.path) {
        series.add(point.x, point.y);
    }
    return series;
}

PlotSeries line_series(const PlotRecipe& recipe, const PlotLine& line,
                       const ResultsBySeed& results) {
    const PlotSource& source = line.sources.front();
    switch (recipe.kind) {
    case PlotKind::time:
    case PlotKind::samples:
        return sample_series(recipe, source, results.front());
    case PlotKind::runs:
        return run_series(line, results);
    case PlotKind::histogram:
        return histogram_series(recipe, source, results);
    case PlotKind::path:
        return path_series(*results.front()[source.run]);
    default:
        return curve_series(recipe, source.run, results);
    }
}

} // namespace

Plot draw_plot(const PlotRecipe& recipe, const ResultsBySeed& results) {
    Plot plot = recipe.frame;
    std::vector<PlotSeries> measured;
    for (const PlotLine& line : recipe.lines) {
        measured.push_back(line_series(recipe, line, results));
        measured.back().label = line.label;
    }
    plot.series.insert(plot.series.begin(), measured.begin(), measured.end());
    return plot;
}

} // namespace murmuration
