#include "formats/checkpoint_format.hpp"
#include "formats/crc32.hpp"
#include "formats/text_input.hpp"
#include "murmuration/core/error.hpp"
#include "murmuration/io/checkpoint.hpp"
#include "murmuration/io/settings_file.hpp"
#include "murmuration/sim/simulation.hpp"
#include "run/launch.hpp"

#include "support/catch.hpp"

using namespace murmuration;

namespace {

Simulation live_experiment() {
    Settings settings;
    settings.description = "a \"quoted\" \\ line\nand \x01 another, é";
    settings.set("birds", std::int64_t{30});
    Simulation simulation(settings, 1);
    const Vec3 point{1.0F / 3, -40.1F, 1e-7F};
    for (const Command& command :
         {Command(SetParameter{"cruise_speed", 1e2 / 9}), Command(AddBirds{9, point}),
          Command(Attack{point}), Command(RemoveBirds{4, point}), Command(Attack{}),
          Command(SetParameter{"boids.obstacles", Rows{{0.1, 2, 3, 4}}}),
          Command(SetParameter{"model", std::string("boids")})}) {
        simulation.advance(7);
        simulation.apply(command);
    }
    simulation.advance(7);
    return simulation;
}

} // namespace

TEST_CASE("a live experiment, saved as settings, repeats exactly") {
    const Simulation live = live_experiment();
    const Settings saved = parse_settings(settings_to_toml(live.replay()), "saved");
    CHECK(saved == live.replay());
    Simulation repeated(saved, 1);
    repeated.advance(live.step());
    CHECK(repeated.state() == live.state());
}

TEST_CASE("a long live session opens again, or else is not written") {
    const auto with_changes = [](std::size_t count) {
        Settings settings;
        settings.changes.assign(count, {1.5, SetParameter{"stardisplay.cohesion", 0.25}});
        return settings;
    };
    const std::string text = launch_to_toml(with_changes(20'000), {});
    REQUIRE(text.size() > settings_size_limit);
    CHECK((parse_settings(text, "long") == with_changes(20'000)));
    CHECK_THROWS_WITH(parse_settings(settings_to_toml(with_changes(20'000)), "by hand"),
                      ContainsSubstring("1 MiB"));

    const Settings endless = with_changes(300'000);
    CHECK_THROWS_WITH(launch_to_toml(endless, {}), ContainsSubstring("16 MiB"));
    CHECK_THROWS_WITH(encode_checkpoint({.replay = endless}), ContainsSubstring("16 MiB"));
}

TEST_CASE("a timed change's bare key belongs to the model of its time") {
    const Settings settings = parse_settings(R"(
        [[change]]
        time = 2
        set = "obstacles"
        value = []
        [[change]]
        time = 1
        set = "model"
        value = "boids")",
                                             "");
    CHECK(std::get<SetParameter>(settings.changes.at(0).command).key == "boids.obstacles");
}

TEST_CASE("a checkpoint holds the whole state, and no cut or changed byte goes unnoticed") {
    const SimulationState state = live_experiment().state();
    const std::string bytes = encode_checkpoint(state);
    CHECK(decode_checkpoint(bytes, "") == state);
    for (std::size_t at = 0; at < bytes.size(); at += at < checkpoint_header_size ? 1 : 37) {
        std::string changed = bytes;
        changed[at] ^= 0x10;
        REQUIRE_THROWS_AS(decode_checkpoint(changed, ""), InputError);
        REQUIRE_THROWS_AS(decode_checkpoint(bytes.substr(0, at), ""), InputError);
    }
}

TEST_CASE("the checksum is CRC-32") {
    CHECK(crc32_of({}, 0xCBF43926) == 0xCBF43926);
    CHECK(crc32_of("6789", crc32_of("12345")) == 0xCBF43926);
}
