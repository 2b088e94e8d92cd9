#include "study/validate/formula.hpp"

#include "measure/statistics.hpp"

#include <algorithm>

namespace murmuration {
namespace {

/// No value for an operation that is not arithmetic.
std::optional<double> arithmetic(std::string_view name, double a, double b) {
    if (name.size() == 1) {
        return name == "+" ? a + b : (name == "-" ? a - b : (name == "*" ? a * b : a / b));
    }
    if (name == "abs") {
        return std::abs(a);
    }
    if (name == "sqrt") {
        return std::sqrt(a);
    }
    if (name == "log") {
        return std::log(a);
    }
    return std::nullopt;
}

bool is_arithmetic(const Formula& formula) {
    return formula.kind == Formula::Kind::operation && arithmetic(formula.name, 1, 1);
}

double sample_statistic(std::string_view name, std::span<const double> values) {
    if (name == "sd" || name == "cv") {
        return sd_of(values) / (name == "cv" ? mean_of(values) : 1);
    }
    if (name == "min" || name == "max") {
        return name == "min" ? min_of(values) : max_of(values);
    }
    if (name == "last") {
        return values.empty() ? unknown : values.back();
    }
    return name == "median" ? median_of(values) : mean_of(values);
}

/// The arguments are y and x of each run in turn.
LineFit fit_over_runs(const Formula& formula, SeedResults results) {
    std::vector<double> x;
    std::vector<double> y;
    for (std::size_t i = 0; i < formula.arguments.size(); i += 2) {
        y.push_back(formula.arguments[i].value(results));
        x.push_back(formula.arguments[i + 1].value(results));
        if (!std::isfinite(x.back() + y.back())) {
            return {unknown, unknown, unknown};
        }
    }
    return fit_line(x, y);
}

std::vector<double> recorded(const TrialResult* result, const std::string& name) {
    if (result == nullptr) {
        return {};
    }
    if (const auto figure = result->figures.find(name); figure != result->figures.end()) {
        return {figure->second};
    }
    const auto series = result->series.find(name);
    return series != result->series.end() ? series->second : std::vector<double>{};
}

} // namespace

double Formula::value(SeedResults results) const {
    if (kind == Kind::constant) {
        return constant;
    }
    if (kind == Kind::name) {
        const std::vector<double> values = samples(results);
        const Metric* metric = find_metric(name);
        const bool is_total = metric != nullptr && metric->kind == MetricKind::total;
        return is_total && !values.empty() ? values.back() - values.front() : mean_of(values);
    }
    if (is_arithmetic(*this)) {
        const double first = arguments.front().value(results);
        const double second = arguments.size() > 1 ? arguments.back().value(results) : 0;
        return arithmetic(name, first, second).value_or(unknown);
    }
    if (name == "slope" || name == "fit_r") {
        const LineFit fit = fit_over_runs(*this, results);
        return name == "slope" ? fit.slope : fit.correlation;
    }
    if (name == "correlation") {
        return fit_line(arguments[0].samples(results), arguments[1].samples(results)).correlation;
    }
    return sample_statistic(name, arguments[0].samples(results));
}

std::vector<double> Formula::samples(SeedResults results) const {
    if (kind == Kind::name) {
        return recorded(results[run], name);
    }
    if (!is_arithmetic(*this)) {
        return {value(results)};
    }
    const std::vector<double> a = arguments.front().samples(results);
    const std::vector<double> b = arguments.size() > 1 ? arguments.back().samples(results) : a;
    const std::size_t count =
        a.size() == 1 ? b.size() : (b.size() == 1 ? a.size() : std::min(a.size(), b.size()));
    std::vector<double> values;
    for (std::size_t i = 0; i < count; ++i) {
        values.push_back(arithmetic(name, a[i % a.size()], b[i % b.size()]).value_or(unknown));
    }
    return values;
}

void Formula::for_each_name(FunctionRef<void(std::size_t, const std::string&)> visit) const {
    if (kind == Kind::name) {
        visit(run, name);
    }
    for (const Formula& argument : arguments) {
        argument.for_each_name(visit);
    }
}

const Metric* find_metric(std::string_view key) {
    const std::span<const Metric> table = metric_table();
    const auto found = std::ranges::find(table, key, &Metric::key);
    return found != table.end() ? &*found : nullptr;
}

} // namespace murmuration
