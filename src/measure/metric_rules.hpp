#pragma once

#include "measure/survey.hpp"

namespace murmuration {

/// A column with the way to compute it. Any result that is not finite becomes an empty cell.
struct MetricRule {
    std::string_view key;
    std::string_view label;
    std::string_view unit;
    std::string_view help;
    double (*compute)(Survey&);
    std::optional<Range> field;
    bool whole = false;
    MetricKind kind = MetricKind::level;
};

inline MetricRule running_total(MetricRule rule) {
    rule.kind = MetricKind::total;
    return rule;
}

std::vector<MetricRule> count_metrics();
std::vector<MetricRule> spacing_metrics();
std::vector<MetricRule> order_metrics();
std::vector<MetricRule> shape_metrics();
std::vector<MetricRule> turning_metrics();
std::vector<MetricRule> effort_metrics();
std::vector<MetricRule> opacity_metrics();
std::vector<MetricRule> power_budget_metrics();
std::vector<MetricRule> falcon_metrics();

} // namespace murmuration
