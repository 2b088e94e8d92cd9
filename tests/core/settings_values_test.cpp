#include "core/suggest.hpp"
#include "murmuration/core/error.hpp"
#include "support/flocks.hpp"

#include "support/catch.hpp"
#include <limits>

using namespace murmuration;

TEST_CASE("a refused value names the key and what is allowed, and changes nothing") {
    Settings settings;
    CHECK_THROWS_WITH(settings.set("mass", -1.0),
                      "stardisplay.mass must be a number from 0.0001 to 100 kg, not -1");
    CHECK_THROWS_WITH(settings.set("mass", std::nan("")), ContainsSubstring("not nan"));
    CHECK_THROWS_WITH(settings.set("mass", std::numeric_limits<double>::infinity()),
                      ContainsSubstring("not inf"));
    CHECK_THROWS_WITH(settings.set("mass", true), ContainsSubstring("not true"));
    CHECK_THROWS_WITH(settings.set("birds", 2.5),
                      ContainsSubstring("a whole number from 0 to 2000000"));
    CHECK_THROWS_WITH(settings.set("start", std::string("scatered")),
                      ContainsSubstring("did you mean 'scattered'"));
    CHECK(settings == Settings());
}

TEST_CASE("whole and real numbers stand for each other, and inf is allowed where declared") {
    const Settings settings =
        testing::settings_of(1, {{"birds", 3e3},
                                 {"cruise_speed", std::int64_t{12}},
                                 {"speed_relaxation", std::numeric_limits<double>::infinity()}});
    CHECK(settings.integer("birds") == 3000);
    CHECK(settings.get("stardisplay.cruise_speed") == Value{12.0});
    CHECK(to_text(settings.get("speed_relaxation")) == "inf");
}

TEST_CASE("an unknown key gets the nearest known one") {
    const Settings settings;
    CHECK_THROWS_WITH(settings.resolve("cruise_sped"),
                      ContainsSubstring("'stardisplay.cruise_speed'"));
    CHECK_THROWS_WITH(settings.resolve("stardisplay.neighbors"),
                      ContainsSubstring("'stardisplay.neighbours'"));
    CHECK_THROWS_WITH(settings.resolve("falcon.cruise_sped"),
                      ContainsSubstring("'falcon.cruise_speed'"));
    CHECK_THROWS_WITH(settings.resolve("stardisplay.birds"), ContainsSubstring("'birds'"));
    CHECK_THROWS_WITH(settings.resolve("qqqqqqqqqq"), "unknown key 'qqqqqqqqqq'");
    CHECK_THROWS_AS(settings.resolve(".birds"), InputError);
}

TEST_CASE("values that contradict each other are refused, also after a timed change") {
    CHECK_THROWS_WITH(testing::settings_of(1, {{"separation_radius", 0.4}}).check(),
                      ContainsSubstring("separation_radius") && ContainsSubstring("hard_sphere"));
    Settings settings;
    settings.changes = {{5, SetParameter{"hard_sphere", 3.0}}};
    CHECK_THROWS_WITH(settings.check(), ContainsSubstring("the change at 5 s"));
    settings.changes.push_back({4, SetParameter{"separation_radius", 7.0}});
    CHECK_NOTHROW(settings.check());
}

TEST_CASE("every declared parameter is whole") {
    const Settings defaults;
    for (Section section : defaults.sections()) {
        for (const Parameter& parameter : section.table().parameters) {
            INFO(section.full_key(parameter.key));
            CHECK_NOTHROW(section.set(parameter.key, parameter.default_value));
            CHECK_FALSE(parameter.help.empty());
            CHECK_FALSE(parameter.group.empty());
            if (std::holds_alternative<double>(parameter.default_value)) {
                CHECK(parameter.slider.low >= parameter.valid.low);
                CHECK(parameter.slider.high <= parameter.valid.high);
                CHECK(parameter.slider.low < parameter.slider.high);
            }
        }
    }
}

TEST_CASE("users' text is tamed in messages and escaped in TOML") {
    CHECK(quote("a\x1b[2J") == "'a\\x1b[2J'");
    CHECK(quote(std::string(79, 'a') + "éé") == "'" + std::string(79, 'a') + "...'");
    CHECK(to_text(std::string("a\"b\\\n")) == R"("a\"b\\\u000A")");
}
