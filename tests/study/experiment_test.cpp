#include "measure/statistics.hpp"
#include "murmuration/io/settings_file.hpp"
#include "study/scorecard/scorecard.hpp"
#include "study/validate/validation.hpp"

#include "support/catch.hpp"
#include <set>

namespace murmuration {
namespace {

/// The check's own formula gives `measured`, a constant itself, and any other `other`.
CheckResult judge_values(Check check, const std::vector<double>& measured,
                         const std::vector<double>& other) {
    check.formula.name = "measured";
    return judge(check, [&](const Formula& formula) {
        if (formula.name == "measured") {
            return measured;
        }
        return other.empty() ? std::vector(measured.size(), formula.constant) : other;
    });
}

TEST_CASE("formulas work on the samples of their runs") {
    std::vector<ExperimentRun> runs{{"a"}, {"b"}};
    runs[1].trial.settings.set("cruise_speed", 14.0);
    const TrialResult a{
        .series = {{"nnd", {1, 2, 6}}, {"span", {2, 8, 6}}, {"attacks", {2, 3, 9}}}};
    const TrialResult b{.series = {{"nnd", {5, NAN, 5}}}};
    const std::vector<const TrialResult*> results{&a, &b};
    const std::vector<std::size_t> both{0, 1};
    const std::map<std::string, double> expected{{"nnd", 3},
                                                 {"attacks", 7},
                                                 {"b.nnd - nnd - 1", 1},
                                                 {"1 + 2 * -(nnd - 1) / 8", 0.5},
                                                 {"nnd / span", 9.0 / 16},
                                                 {"mean(nnd / span)", 1.75 / 3},
                                                 {"max(nnd / mean(nnd))", 2},
                                                 {"cv(nnd)", std::sqrt(7) / 3},
                                                 {"median(nnd) + min(nnd) + last(span)", 9},
                                                 {"sqrt(abs(-4)) + log(1)", 2},
                                                 {"correlation(nnd, 1 - nnd)", -1},
                                                 {"slope(nnd, setting(cruise_speed))", 0.5},
                                                 {"fit_r(-nnd, setting(cruise_speed))", -1}};
    for (const auto& [text, value] : expected) {
        CAPTURE(text);
        CHECK(parse_formula(text, runs, 0, both).value(results) == Approx(value));
    }
    CHECK(std::isnan(parse_formula("b.span", runs, 0).value(results)));
}

TEST_CASE("a band holds its ends, a limit does not, and an unknown value meets neither") {
    Check check{.low = Limit{1}, .high = Limit{2, false}};
    CHECK(judge_values(check, {0, 2}, {}).verdict == Verdict::pass);
    CHECK(judge_values(check, {2}, {}).verdict == Verdict::miss);
    CHECK(judge_values(check, {1.5, NAN}, {}).verdict == Verdict::miss);
    check.over_seeds = OverSeeds::min;
    CHECK(judge_values(check, {0, 2}, {}).verdict == Verdict::miss);
    check.expect = Expectation::not_reproduced;
    CHECK(judge_values(check, {0}, {}).verdict == Verdict::not_reproduced);
    CHECK(judge_values(check, {1}, {}).verdict == Verdict::pass);
    CHECK(judge_values({.expect = Expectation::not_reproduced}, {1}, {}).verdict ==
          Verdict::not_reproduced);
}

TEST_CASE("an effect must exceed two standard errors over three seeds or more") {
    Check check{.baseline = Formula{}};
    // Two standard errors are 1.63 here.
    CHECK(judge_values(check, {2.7, 3.7, 4.7}, {1, 2, 3}).verdict == Verdict::pass);
    CHECK(judge_values(check, {2.6, 3.6, 4.6}, {1, 2, 3}).verdict == Verdict::miss);
    CHECK(judge_values(check, {100, 101}, {1, 2}).verdict == Verdict::miss);
    check.effect = Effect::lower;
    CHECK(judge_values(check, {2.7, 3.7, 4.7}, {1, 2, 3}).verdict == Verdict::miss);
    CHECK(judge_values(check, {1, 2, 3}, {2.7, 3.7, 4.7}).verdict == Verdict::pass);
}

TEST_CASE("a number agrees within a tenth or its stated spread, whatever our band says") {
    Check check{.low = Limit{0.003}, .high = Limit{0.04}};
    CHECK_FALSE(judge_values(check, {0.0057}, {}).agrees.has_value());
    check.statement.agreeing = agreeing_values(0.032, 0);
    CHECK(judge_values(check, {0.0057}, {}).verdict == Verdict::pass);
    for (const double far : {0.0057, 0.0287, 0.0353, double{NAN}}) {
        CHECK(judge_values(check, {far}, {}).agrees == false);
    }
    CHECK(judge_values(check, {0.0289}, {}).agrees == true);
    CHECK(agreeing_values(-1, 0.05).low == Approx(-1.1));
    CHECK(agreeing_values(-1, 0.5).high == Approx(-0.5));
}

TEST_CASE("an effect is significant from Student's tabled two-sided 5% points on") {
    const std::map<int, double> critical{{2, 12.706}, {3, 4.303},  {4, 3.182},
                                         {5, 2.776},  {10, 2.262}, {31, 2.042}};
    for (const auto& [count, t] : critical) {
        CAPTURE(count);
        std::vector<double> values(static_cast<std::size_t>(count));
        values[0] = 1;
        values[1] = -1;
        const double error = std::sqrt(2.0 / (count - 1) / count);
        CHECK(significantly_above(values, std::vector(values.size(), -(t + 0.002) * error)));
        CHECK_FALSE(significantly_above(values, std::vector(values.size(), -(t - 0.002) * error)));
    }
    // Equal scatter on both sides gives 4 degrees of freedom and an error of 0.8165.
    CHECK(significantly_above(std::vector{3.27, 4.27, 5.27}, std::vector{1.0, 2.0, 3.0}));
    CHECK_FALSE(significantly_above(std::vector{3.26, 4.26, 5.26}, std::vector{1.0, 2.0, 3.0}));
    CHECK_FALSE(significantly_above(std::vector{9.0}, std::vector{1.0}));
    CHECK_FALSE(significantly_above(std::vector{1.0, 1.0}, std::vector{1.0, 1.0}));
}

TEST_CASE("a claim agrees only where the figure clears each of its bounds") {
    Check check;
    check.statement.above = {{.constant = 0.9}};
    CHECK(judge_values(check, {1.2, 1.21, 1.22}, {}).agrees == true);
    CHECK(judge_values(check, {0.5, 1.2, 1.9}, {}).agrees == false);
    CHECK(judge_values(check, {1.2, 1.21, NAN}, {}).agrees == false);
    check.statement.below = {{.constant = 1.1}};
    CHECK(judge_values(check, {1.2, 1.21, 1.22}, {}).agrees == false);
    CHECK(judge_values(check, {0.99, 1, 1.01}, {}).agrees == true);
}

TEST_CASE("every built-in check has a baseline, and an answer wherever it cites a source") {
    // Their scatter between seeds covers all the values that they can take.
    const std::set<std::string> too_noisy{"2D: R² of the opacity against 1/N, from 400 birds",
                                          "3D: R² of the opacity against 1/N, from 400 birds",
                                          "Its delay (s)"};
    for (const Experiment& experiment : built_in_experiments(true)) {
        for (const Check& check : experiment.checks) {
            CAPTURE(experiment.name, check.label);
            CHECK((check.expect == Expectation::pass) != too_noisy.contains(check.label));
            CHECK((check.published + check.field).empty() == check.statement.condition().empty());
        }
    }
}

TEST_CASE("a quick experiment checks each model") {
    std::set<std::string, std::less<>> checked;
    for (const Experiment& experiment : built_in_experiments(false)) {
        for (const Check& check : experiment.quick ? experiment.checks : std::vector<Check>{}) {
            check.formula.for_each_name([&](std::size_t run, const std::string&) {
                checked.insert(experiment.runs[run].trial.settings.model());
            });
        }
    }
    for (const std::string_view model : Settings().parameter("model").choices) {
        CAPTURE(model);
        CHECK(checked.contains(model));
    }
}

TEST_CASE("every built-in experiment loads, under a name of its own") {
    std::set<std::string> names;
    for (const Experiment& experiment : built_in_experiments(GENERATE(false, true))) {
        CAPTURE(experiment.name);
        CHECK(names.insert(experiment.name).second);
        CHECK_FALSE(experiment.description.empty());
        CHECK(experiment.warnings.empty());
    }
    CHECK(names.contains("default-flock"));
}

TEST_CASE("each Rome flock has a preset that differs only in its three values") {
    REQUIRE(rome_flocks().size() == 10);
    for (const RomeFlock& flock : rome_flocks()) {
        Settings preset = load_preset("rome-" + flock.event);
        CHECK_FALSE(preset.description.empty());
        preset.description.clear();
        CHECK(preset == flock.applied_to({}));
    }
}

TEST_CASE("a flight is sampled from settle to duration, with a hook at every step") {
    Trial trial{.duration = 1.1, .settle = 0.5, .sample = 0.25, .columns = {"birds", "time"}};
    trial.settings.set("birds", std::int64_t{20});
    std::int64_t steps = 0;
    const TrialResult result = fly(trial, 1, {.each_step = [&](const Simulation&) { ++steps; }});
    CHECK(result.series.at("time") == std::vector{0.5, 0.75, 1.0});
    CHECK(result.series.at("birds") == std::vector{20.0, 20.0, 20.0});
    CHECK(steps == 220);
}

} // namespace
} // namespace murmuration
