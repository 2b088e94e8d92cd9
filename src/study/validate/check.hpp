#pragma once

#include "study/validate/formula.hpp"

namespace murmuration {

struct Limit {
    double value = 0;
    bool included = true;
};

enum class OverSeeds : std::uint8_t { mean, median, min, max };
enum class Effect : std::uint8_t { higher, lower };
/// Only a miss of `pass` fails a validation.
enum class Expectation : std::uint8_t { pass, not_reproduced, report_only };
enum class Verdict : std::uint8_t { pass, miss, not_reproduced, report_only };

/// One row of the validation table.
struct Check {
    std::string label;
    std::string metric; // the formula as written
    std::string published;
    std::string field;
    std::optional<Limit> low;
    std::optional<Limit> high;
    OverSeeds over_seeds = OverSeeds::mean;
    Expectation expect = Expectation::pass;
    std::string source;

    Formula formula;
    std::optional<Formula> baseline;
    Effect effect = Effect::higher;

    /// What it must meet, in words: "6 to 7", "above 0", "lower"; empty for nothing.
    std::string criterion() const;
};

/// A figure over the seeds; NaN if any seed lacks it.
struct SeedSpread {
    std::vector<double> values;
    double value = 0; // their mean, or what the check asks for
    double sd = 0;
};

struct CheckResult {
    SeedSpread measured;
    std::optional<SeedSpread> baseline;
    Verdict verdict = Verdict::miss;
};

SeedSpread spread_over_seeds(std::vector<double> values, OverSeeds over = OverSeeds::mean);
/// `baseline` is empty for a check without one.
CheckResult judge(const Check& check, std::vector<double> measured, std::vector<double> baseline);
std::string_view verdict_name(Verdict verdict);

} // namespace murmuration
