#include "models/model.hpp"
#include "sim/settings_effect.hpp"
#include "support/flocks.hpp"

#include "support/catch.hpp"
#include <algorithm>

namespace murmuration::testing {
namespace {

Value another_value(const Parameter& parameter, const Value& value) {
    if (const auto* flag = std::get_if<bool>(&value)) {
        return !*flag;
    }
    if (const auto* whole = std::get_if<std::int64_t>(&value)) {
        return *whole > parameter.valid.low ? *whole - 1 : *whole + 1;
    }
    if (const auto* real = std::get_if<double>(&value)) {
        return *real > parameter.valid.low ? (9 * *real + parameter.valid.low) / 10 : *real + 0.5;
    }
    if (std::holds_alternative<Rows>(value)) {
        return Rows{{1, 2, 3, 4}};
    }
    return parameter.choices.empty() ? "nnd" : std::string(parameter.choices.back());
}

} // namespace

TEST_CASE("a key that is said to have no effect has none") {
    const bool hunted = GENERATE(false, true);
    for (const ModelInfo* model : all_models()) {
        Settings base = settings_of(20, {{"model", std::string(model->parameters.name)}});
        if (hunted) {
            base.set("falcon.count", std::int64_t{1});
            base.set("falcon.seen_from", 500.0);
            base.set("falcon.zigzag_bank", model == all_models().front() ? 0.0 : 60.0);
            base.set("wind.gust_speed", 2.0);
            base.set("stardisplay.huddling", 1.0);
            base.set("boids.noise", 0.0);
            base.set("projection.repulsion_weight", 0.0);
        }
        const Snapshot usual = flown(base, 60);
        int named = 0;
        for (const Section& section : base.sections()) {
            for (const Parameter& parameter : section.table().parameters) {
                const std::string key = section.full_key(parameter.key);
                if (const auto why = why_without_effect(base, key)) {
                    CAPTURE(base.model(), key);
                    Settings changed = base;
                    changed.set(key, another_value(parameter, base.get(key)));
                    CHECK(same_birds(flown(changed, 60), usual));
                    CHECK_THAT(*why, Catch::Matchers::StartsWith(key + " has no effect"));
                    ++named;
                }
            }
        }
        CHECK(named > 80);
    }
}

TEST_CASE("what a model declares of itself is so") {
    for (const ModelInfo* model : all_models()) {
        const Settings calm = settings_of(20, {{"model", std::string(model->parameters.name)},
                                               {"falcon.count", std::int64_t{1}},
                                               {"falcon.seen_from", 500.0}});
        const auto heeds = [&](std::string_view key, double value) {
            Settings changed = calm;
            changed.set(key, value);
            return !same_birds(flown(changed, 60), flown(calm, 60));
        };
        CAPTURE(calm.model());
        CHECK(heeds("wind.speed", 3) == model->feels_wind);
        CHECK(heeds("falcon.zigzag_bank", 0) == model->has_escape_wave);
        CHECK((model->extent_key.empty() || calm.parameter(model->extent_key).unit == "m"));
    }
}

TEST_CASE("each prefix of a model's switched keys begins one of its keys") {
    for (const ModelInfo* model : all_models()) {
        const Section section(model->parameters);
        for (const SwitchedKeys& keys : model->switched_keys) {
            CAPTURE(keys.prefix);
            CHECK(std::ranges::any_of(model->parameters.parameters, [&](const Parameter& row) {
                return section.full_key(row.key).starts_with(keys.prefix);
            }));
        }
    }
}

TEST_CASE("the keys of a part of the surroundings that is off are said to have no effect") {
    const Settings settings =
        settings_of(1, {{"falcon.count", std::int64_t{1}}, {"falcon.zigzag_bank", 0.0}});
    for (const char* key :
         {"falcon.zigzag_out", "falcon.copy_delay", "falcon.refractory_time", "wind.direction",
          "wind.gust_size", "regroup.link_distance", "regroup.ground_clearance"}) {
        CHECK_THAT(why_without_effect(settings, key).value_or(key), ContainsSubstring("while"));
    }
}

TEST_CASE("what a timed change switches on counts as on") {
    const auto [key, command] = GENERATE(
        table<std::string, Command>({{"boids.speed", SetParameter{"model", std::string("boids")}},
                                     {"falcon.mass", Attack{}},
                                     {"falcon.mass", SetParameter{"falcon.count", std::int64_t{2}}},
                                     {"wind.direction", SetParameter{"wind.speed", 1.0}}}));
    Settings settings;
    CHECK(why_without_effect(settings, key));
    settings.changes.push_back({5, command});
    CHECK_FALSE(why_without_effect(settings, key));
    CHECK_FALSE(why_without_effect(settings, "neighbours"));
}

} // namespace murmuration::testing
