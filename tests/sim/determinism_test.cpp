#include "models/model.hpp"
#include "murmuration/core/error.hpp"
#include "support/flocks.hpp"

#include "support/catch.hpp"

namespace murmuration::testing {
namespace {

std::string each_model() {
    return std::string(
        all_models()[GENERATE(range(std::size_t{0}, all_models().size()))]->parameters.name);
}

Settings eventful(const std::string& model) {
    Settings settings = settings_of(601, {{"model", model},
                                          {"falcon.count", std::int64_t{2}},
                                          {"falcon.seen_from", 62.0},
                                          {"wind.gust_speed", 1.0},
                                          {"regroup.strength", 1.0},
                                          {"start", std::string("collision")}});
    settings.changes = {{0.1, AddBirds{30, {5, 5, 0}}},
                        {0.22, Attack{}},
                        {0.31, RemoveBirds{7, Vec3{0}}},
                        {0.4, SetParameter{"wind.speed", 2.0}}};
    return settings;
}

TEST_CASE("every model gives the same state at 1, 2, 3 and 8 threads") {
    Settings settings = eventful(each_model());
    settings.set("search", std::string(GENERATE("grid", "kdtree")));
    const auto state_with = [&](int threads) {
        Simulation simulation(settings, threads);
        simulation.advance_to(0.6);
        return simulation.state();
    };
    const SimulationState alone = state_with(1);
    for (const int threads : {2, 3, 8}) {
        CAPTURE(settings.model(), threads);
        CHECK((state_with(threads) == alone));
    }
}

TEST_CASE("a large flock gives the same state at any thread count") {
    const Snapshot alone = flown(settings_of(40000), 110, 1);
    CHECK(same_birds(flown(settings_of(40000), 110, 3), alone));
}

TEST_CASE("neither the grouping of steps, nor snapshots, nor saved states change a run") {
    const std::string model = each_model();
    const Settings settings =
        GENERATE(true, false) ? eventful(model) : settings_of(301, {{"model", model}});
    Simulation whole(settings, 1);
    whole.advance(130);
    Simulation broken(settings, 1);
    for (const std::int64_t steps : {0, 1, 2, 7, 13, 44, 33, 30}) {
        broken.advance(steps);
        broken.snapshot({.inspect = 3});
        broken = Simulation(broken.state(), 1);
    }
    INFO(model);
    CHECK((broken.state() == whole.state()));
}

TEST_CASE("the replay of a live run gives the same birds") {
    Simulation live(settings_of(200), 1);
    const std::vector<Command> commands{
        SetParameter{"alignment", 0.3},
        AddBirds{20, {3, -30, 2}},
        SetParameter{"time_step", 0.007},
        Attack{Vec3{0}},
        SetParameter{"birds", std::int64_t{150}},
        SetParameter{"model", std::string(all_models().back()->parameters.name)},
        SetParameter{"seed", std::int64_t{5}}};
    for (const Command& command : commands) {
        live.advance(13);
        live.apply(command);
    }
    live.advance(13);
    Simulation again(live.replay(), 1);
    again.advance_to(live.time());
    CHECK(again.step() == live.step());
    CHECK(same_birds(again.snapshot(), live.snapshot()));
}

TEST_CASE("a replay keeps the order of a command and a timed change that is due with it") {
    Settings settings = settings_of(20);
    settings.changes.push_back({0.049, SetParameter{"stardisplay.noise", 3.0}});
    Simulation live(settings, 1);
    live.advance(10);
    live.apply(SetParameter{"stardisplay.noise", 1.0});
    Simulation again(live.replay(), 1);
    live.advance(10);
    again.advance(20);
    CHECK(same_birds(again.snapshot(), live.snapshot()));
}

TEST_CASE("of a long list of changes, each is made once and the rest are still to come") {
    Settings settings = settings_of(0);
    for (int step = 0; step < 1000; ++step) {
        settings.changes.push_back({step / 200.0, AddBirds{1, {0, 0, 0}}});
    }
    Simulation simulation(settings, 1);
    simulation.advance(37);
    const std::vector rest(settings.changes.begin() + 37, settings.changes.end());
    CHECK(simulation.birds() == 37);
    CHECK((simulation.replay() == settings));
    CHECK((simulation.state().settings.changes == rest));
    CHECK((simulation.settings().changes == rest));
}

TEST_CASE("another seed gives another run") {
    CHECK_FALSE(same_birds(flown(settings_of(20, {{"seed", std::int64_t{2}}}), 0),
                           flown(settings_of(20), 0)));
}

TEST_CASE("an inconsistent saved state is refused with the reason") {
    const SimulationState good = Simulation(settings_of(20), 1).state();
    const auto refusal = [&](const auto& damage) {
        SimulationState state = good;
        damage(state);
        try {
            const Simulation simulation(state, 1);
        } catch (const InputError& error) {
            return std::string(error.what());
        }
        return std::string();
    };
    CHECK_THAT(refusal([](auto& state) { state.id[0] = state.id[1]; }),
               ContainsSubstring("repeated"));
    CHECK_THAT(refusal([](auto& state) { state.id.pop_back(); }),
               ContainsSubstring("number of birds"));
    CHECK_THAT(refusal([](auto& state) { state.columns.erase("model.range"); }),
               ContainsSubstring("model.range"));
    CHECK_THAT(refusal([](auto& state) { state.columns["bank"][3] = NAN; }),
               ContainsSubstring("finite"));
    CHECK_THAT(refusal([](auto& state) { state.records["clock"][0] = -1; }),
               ContainsSubstring("clock"));
}

} // namespace
} // namespace murmuration::testing
