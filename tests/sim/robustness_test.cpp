#include "models/model.hpp"
#include "murmuration/core/error.hpp"
#include "support/clouds.hpp"
#include "support/flocks.hpp"

#include "support/catch.hpp"
#include <cstdlib>

namespace murmuration::testing {
namespace {

std::vector<std::string> model_names() {
    std::vector<std::string> names;
    for (const ModelInfo* model : all_models()) {
        names.emplace_back(model->parameters.name);
    }
    return names;
}

bool is_numeric(const Parameter& parameter) {
    return std::holds_alternative<double>(parameter.default_value) ||
           std::holds_alternative<std::int64_t>(parameter.default_value);
}

/// An end of the valid range, or a value anywhere between on a logarithmic scale.
Value random_value(const Parameter& parameter, Random& random) {
    if (!parameter.choices.empty()) {
        return std::string(parameter.choices[random.index(parameter.choices.size())]);
    }
    if (!is_numeric(parameter)) {
        return random.uniform() < 0.5F;
    }
    const double share = std::clamp(std::pow(10.0, random.uniform(-5, 0.5F)) - 1e-4, 0.0, 1.0);
    const double value = std::lerp(parameter.valid.low, parameter.valid.high, share);
    return std::holds_alternative<double>(parameter.default_value) ? value : std::round(value);
}

Command random_command(const Settings& settings, Random& random) {
    const Vec3 place = std::pow(10.0F, random.uniform(0, 5)) * random.unit_vector();
    const auto count = static_cast<std::int64_t>(random.index(40));
    switch (random.index(12)) {
    case 0:
        return AddBirds{count, place};
    case 1:
        return RemoveBirds{count, place};
    case 2:
        return Attack{place};
    default:
        const std::vector<std::string> names{
            "", "falcon", "wind", "regroup", settings.model(), settings.model(), settings.model()};
        const Section& section = settings.section(names[random.index(names.size())]);
        const Parameter& parameter =
            section.table().parameters[random.index(section.table().parameters.size())];
        return SetParameter{section.full_key(parameter.key), parameter.key == "birds"
                                                                 ? Value{count}
                                                                 : random_value(parameter, random)};
    }
}

TEST_CASE("awkward flocks stay finite in every model") {
    const std::string model = GENERATE(from_range(model_names()));
    const Settings settings = settings_of(0, {{"model", model},
                                              {"search", std::string(GENERATE("grid", "kdtree"))},
                                              {"falcon.count", std::int64_t{1}},
                                              {"falcon.attack_interval", 0.0},
                                              {"regroup.strength", 1.0}});
    for (const std::size_t count : {0, 1, 2, 50}) {
        for (const Vec3 velocity : {Vec3{0}, Vec3{0, 0, 10}, Vec3{0, 0, -10}}) {
            for (const int kind : {2, 5}) {
                Simulation simulation(
                    settings,
                    frame_of(awkward_cloud(kind, count, 1), std::vector<Vec3>(count, velocity)), 1);
                simulation.advance(100);
                CAPTURE(model, count, velocity.z, kind);
                REQUIRE(all_finite(simulation.snapshot()));
            }
        }
    }
}

TEST_CASE("any slider at either end stays finite") {
    const std::string model = GENERATE(from_range(model_names()));
    const Settings base = settings_of(40, {{"model", model}});
    for (const std::string& name :
         {model, std::string("falcon"), std::string("wind"), std::string("regroup")}) {
        for (const Parameter& parameter : base.section(name).table().parameters) {
            for (const double end : {parameter.slider.low, parameter.slider.high}) {
                if (!is_numeric(parameter)) {
                    continue;
                }
                CAPTURE(model, name, parameter.key, end);
                Simulation simulation(base, 1);
                simulation.apply(SetParameter{"falcon.count", std::int64_t{name == "falcon"}});
                try {
                    simulation.apply(SetParameter{base.section(name).full_key(parameter.key), end});
                } catch (const InputError&) {
                    CHECK(name != "stardisplay"); // elsewhere two sliders may limit each other
                }
                simulation.advance_to(name == "stardisplay" ? 60 : 3);
                REQUIRE(all_finite(simulation.snapshot()));
            }
        }
    }
}

TEST_CASE("a diverging integration stops with the setting's name, and stays stopped") {
    Simulation simulation(settings_of(20, {{"speed_relaxation", 0.001}}), 1);
    CHECK_THROWS_WITH(simulation.advance(2000),
                      ContainsSubstring("diverged") &&
                          ContainsSubstring("stardisplay.speed_relaxation = 0.001"));
    CHECK_THROWS_AS(simulation.snapshot(), RunError);
    CHECK_THROWS_AS(simulation.state(), RunError);
}

TEST_CASE("random settings and commands give finite birds or a clear stop") {
    const char* asked = std::getenv("MURMURATION_RANDOM_RUNS"); // for longer trials
    const int runs = asked != nullptr ? std::stoi(asked) : 150;
    int stopped = 0;
    for (int run = 0; run < runs; ++run) {
        CAPTURE(run);
        Random random(RandomKey(1, run, Purpose::sample), 0);
        Simulation simulation(
            settings_of(30, {{"model", model_names()[run % model_names().size()]}}), 1);
        try {
            for (int command = 0; command < 20; ++command) {
                try {
                    simulation.apply(random_command(simulation.settings(), random));
                } catch (const InputError&) { // values that contradict each other
                }
                simulation.advance(static_cast<std::int64_t>(random.index(15)));
                REQUIRE(all_finite(simulation.snapshot({.inspect = 0})));
            }
            simulation = Simulation(simulation.state(), 1);
        } catch (const RunError& error) {
            REQUIRE_THAT(error.what(), ContainsSubstring("diverged") && ContainsSubstring(" = "));
            ++stopped;
        }
    }
    if (asked != nullptr) {
        WARN(stopped << " of " << runs << " runs stopped as diverged");
    }
    CHECK(stopped < runs / 2);
}

} // namespace
} // namespace murmuration::testing
