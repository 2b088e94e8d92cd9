#include "study/validate/check.hpp"

#include "measure/statistics.hpp"
#include "plot/readable_number.hpp"

#include <array>

namespace murmuration {
namespace {

bool within_limits(const Check& check, double value) {
    const auto clears = [](const std::optional<Limit>& limit, double number, double sign) {
        return !limit || sign * number > sign * limit->value ||
               (limit->included && number == limit->value);
    };
    return std::isfinite(value) && clears(check.low, value, 1) && clears(check.high, value, -1);
}

bool shows_effect(Effect effect, const SeedSpread& changed, const SeedSpread& baseline) {
    const double standard_error = std::sqrt(changed.sd * changed.sd / changed.values.size() +
                                            baseline.sd * baseline.sd / baseline.values.size());
    const double rise = changed.value - baseline.value;
    return changed.values.size() >= 3 &&
           (effect == Effect::higher ? rise : -rise) > 2 * standard_error;
}

std::optional<bool> agreement(const Statement& statement, const SeedSpread& measured,
                              FunctionRef<std::vector<double>(const Formula&)> by_seed) {
    if (statement.agreeing) {
        return measured.value >= statement.agreeing->low &&
               measured.value <= statement.agreeing->high;
    }
    if (!statement.is_claim()) {
        return std::nullopt;
    }
    return (!statement.above ||
            significantly_above(measured.values, by_seed(statement.above->formula))) &&
           (!statement.below ||
            significantly_above(by_seed(statement.below->formula), measured.values));
}

} // namespace

std::string Statement::condition() const {
    if (agreeing) {
        return readable_range(*agreeing, 4);
    }
    return (above ? "above " + above->name : "") + (above && below ? ", " : "") +
           (below ? "below " + below->name : "");
}

Range agreeing_values(double published, double spread) {
    const double reach = std::max(0.1 * std::abs(published), spread);
    return {published - reach, published + reach};
}

std::string Check::criterion() const {
    std::string text;
    const auto add = [&](const std::string& part) { text += (text.empty() ? "" : ", ") + part; };
    if (low && high && low->included && high->included) {
        add(readable_range({low->value, high->value}, 4));
    } else {
        if (low) {
            add((low->included ? "≥ " : "> ") + readable_number(low->value, 4));
        }
        if (high) {
            add((high->included ? "≤ " : "< ") + readable_number(high->value, 4));
        }
    }
    if (baseline) {
        add(effect == Effect::higher ? "higher" : "lower");
    }
    return text;
}

std::vector<Formula> Check::formulas() const {
    std::vector<Formula> all{formula, baseline.value_or(Formula{})};
    for (const auto& bound : {statement.above, statement.below}) {
        if (bound) {
            all.push_back(bound->formula);
        }
    }
    return all;
}

SeedSpread spread_over_seeds(std::vector<double> values, OverSeeds over) {
    if (!all_known(values)) {
        return {std::move(values), unknown, unknown};
    }
    constexpr std::array statistics{mean_of, median_of, min_of, max_of};
    const double value = statistics.at(static_cast<std::size_t>(over))(values);
    const double sd = sd_of(values);
    return {std::move(values), value, sd};
}

CheckResult judge(const Check& check, FunctionRef<std::vector<double>(const Formula&)> by_seed) {
    CheckResult result{spread_over_seeds(by_seed(check.formula), check.over_seeds)};
    result.agrees = agreement(check.statement, result.measured, by_seed);
    for (const auto& bound : {check.statement.above, check.statement.below}) {
        if (bound && bound->formula.kind != Formula::Kind::constant) {
            result.baseline = spread_over_seeds(by_seed(bound->formula), check.over_seeds);
        }
    }
    bool met = !check.criterion().empty() && within_limits(check, result.measured.value);
    if (check.baseline) {
        result.baseline = spread_over_seeds(by_seed(*check.baseline), check.over_seeds);
        met = met && shows_effect(check.effect, result.measured, *result.baseline);
    }
    if (check.expect == Expectation::report_only) {
        result.verdict = Verdict::report_only;
    } else if (met) {
        result.verdict = Verdict::pass;
    } else {
        result.verdict =
            check.expect == Expectation::pass ? Verdict::miss : Verdict::not_reproduced;
    }
    return result;
}

std::string_view verdict_name(Verdict verdict) {
    constexpr std::array names{"pass", "missed", "not reproduced", "report only"};
    return names.at(static_cast<std::size_t>(verdict));
}

std::string_view agreement_name(std::optional<bool> agrees) {
    return agrees ? (*agrees ? "yes" : "no") : "";
}

} // namespace murmuration
