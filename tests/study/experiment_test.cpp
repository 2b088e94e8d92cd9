#include "murmuration/io/settings_file.hpp"
#include "study/validate/scorecard.hpp"
#include "study/validate/validation.hpp"

#include <catch2/catch.hpp>
#include <set>

namespace murmuration {
namespace {

TEST_CASE("formulas work on the samples of their runs") {
    std::vector<ExperimentRun> runs{{"a"}, {"b"}};
    runs[1].trial.settings.set("cruise_speed", 14.0);
    const TrialResult a{.series = {{"nnd", {1, 2, 6}}, {"span", {2, 8, 6}}}};
    const TrialResult b{.series = {{"nnd", {5, NAN, 5}}}};
    const std::vector<const TrialResult*> results{&a, &b};
    const std::vector<std::size_t> both{0, 1};
    const std::map<std::string, double> expected{{"nnd", 3},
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
    CHECK(judge(check, {0, 2}, {}).verdict == Verdict::pass);
    CHECK(judge(check, {2}, {}).verdict == Verdict::miss);
    CHECK(judge(check, {1.5, NAN}, {}).verdict == Verdict::miss);
    check.over_seeds = OverSeeds::min;
    CHECK(judge(check, {0, 2}, {}).verdict == Verdict::miss);
    check.expect = Expectation::not_reproduced;
    CHECK(judge(check, {0}, {}).verdict == Verdict::not_reproduced);
    CHECK(judge(check, {1}, {}).verdict == Verdict::pass);
    CHECK(judge({.expect = Expectation::not_reproduced}, {1}, {}).verdict ==
          Verdict::not_reproduced);
}

TEST_CASE("an effect must exceed two standard errors over three seeds or more") {
    Check check{.baseline = Formula{}};
    // Two standard errors are 1.63 here.
    CHECK(judge(check, {2.7, 3.7, 4.7}, {1, 2, 3}).verdict == Verdict::pass);
    CHECK(judge(check, {2.6, 3.6, 4.6}, {1, 2, 3}).verdict == Verdict::miss);
    CHECK(judge(check, {100, 101}, {1, 2}).verdict == Verdict::miss);
    check.effect = Effect::lower;
    CHECK(judge(check, {2.7, 3.7, 4.7}, {1, 2, 3}).verdict == Verdict::miss);
    CHECK(judge(check, {1, 2, 3}, {2.7, 3.7, 4.7}).verdict == Verdict::pass);
}

TEST_CASE("every built-in experiment loads, under a name of its own") {
    std::set<std::string> names;
    for (const Experiment& experiment : built_in_experiments(GENERATE(false, true))) {
        CAPTURE(experiment.name);
        CHECK(names.insert(experiment.name).second);
        CHECK_FALSE(experiment.description.empty());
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

TEST_CASE("the default flock keeps the bands of the first table in a short run") {
    std::vector<Experiment> experiments = built_in_experiments(false);
    std::erase_if(experiments, [](const Experiment& one) { return one.name != "default-flock"; });
    experiments.at(0).runs.at(0).trial.duration = 80;
    experiments.at(0).runs.at(0).trial.sample = 1;
    const Validation validation =
        validate(experiments, {.seeds = 2}, [](double, const std::string&) {});
    const ExperimentResult& result = validation.experiments.at(0);
    for (std::size_t i = 0; i < result.checks.size(); ++i) {
        CAPTURE(result.experiment.checks[i].label, result.checks[i].measured.values);
        CHECK(result.checks[i].verdict != Verdict::miss);
    }
    CHECK(validation.count(Verdict::pass) >= 11);
}

} // namespace
} // namespace murmuration
