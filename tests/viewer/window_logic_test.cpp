#include "murmuration/measure/metrics.hpp"
#include "viewer/session/history.hpp"
#include "viewer/session/tour.hpp"
#include "viewer/threads/playhead.hpp"
#include "viewer/ui/slider_scale.hpp"
#include "viewer/ui/wording.hpp"
#include "viewer/window/input_queue.hpp"

#include "support/catch.hpp"

namespace murmuration {

TEST_CASE("the playhead moves evenly at any frame rate, even when snapshots come late") {
    const double frame_rate = GENERATE(24.0, 61.0, 144.0);
    const double lateness = GENERATE(-0.04, 0.2);
    constexpr double period = 0.035;
    Playhead playhead;
    int sent = 0;
    double last = 0;
    for (int drawn = 1; drawn < 8 * frame_rate; ++drawn) {
        const double now = 100 + drawn / frame_rate;
        for (; 100 + sent * period + lateness <= now; ++sent) {
            const double due = 100 + sent * period;
            playhead.add({.snapshot = std::make_shared<Snapshot>(Snapshot{.time = sent * period}),
                          .due = due,
                          .ready = due + lateness,
                          .at_once = sent == 0});
        }
        playhead.advance(now);
        if (now > 105) {
            REQUIRE(playhead.time() - last == Approx(1 / frame_rate).epsilon(0.02));
        }
        last = playhead.time();
    }
}

TEST_CASE("the history forgets what is wound back, and exports what was measured") {
    History history;
    for (const double time : {0.0, 1.0, 2.0, 1.0}) {
        std::vector<std::optional<double>> values(metric_table().size());
        values[metric_index("nnd")] = time == 0 ? std::nullopt : std::optional(1.5);
        history.add(time, values, true);
    }
    history.mark({0.4, "birds", "5"});
    history.mark({0.5, "birds", "7"});
    CHECK(history.to_csv() == "time,nnd,changes\n0,,\n1,1.5,birds=7\n");
}

TEST_CASE("every slider spans its range in order, with values that the setting takes") {
    const Settings defaults;
    for (Section section : defaults.sections()) {
        for (const Parameter& parameter : section.table().parameters) {
            if (!std::holds_alternative<double>(parameter.default_value) &&
                !std::holds_alternative<std::int64_t>(parameter.default_value)) {
                continue;
            }
            INFO(section.full_key(parameter.key));
            const SliderScale scale(parameter);
            CHECK(scale.value_at(0) == parameter.slider.low);
            CHECK(scale.value_at(1) == parameter.slider.high);
            double last = scale.value_at(0);
            for (int pixel = 0; pixel <= 50; ++pixel) {
                const double value = scale.value_at(pixel / 50.0);
                REQUIRE(value >= last);
                REQUIRE_NOTHROW(section.set(parameter.key, value));
                last = value;
            }
        }
    }
}

TEST_CASE("a click that comes and goes between two frames is spread over frames") {
    InputQueue queue;
    queue.add({.x = 1});
    queue.add({.x = 2});
    queue.add({.kind = InputEvent::Kind::button, .down = true});
    queue.add({.kind = InputEvent::Kind::button, .down = false});
    CHECK(queue.take_for_frame().size() == 2);
    CHECK(queue.take_for_frame().back().down);
    CHECK_FALSE(queue.take_for_frame().back().down);
    CHECK(queue.empty());
}

TEST_CASE("each step of the tour changes one thing about the birds at most") {
    for (const TourStep& step : tour_steps()) {
        REQUIRE_NOTHROW(tour_settings(step).check());
        CHECK(std::ranges::count_if(step.changes, [](const SetParameter& change) {
                  return !change.key.starts_with("view.");
              }) <= 1);
    }
}

TEST_CASE("figures read well on screen") {
    CHECK(count_text(300'000) == "300,000");
    CHECK(count_text(-999) == "-999");
    CHECK(figure_text(1.2, 3) == "1.20");
    CHECK(with_unit(figure_text(NAN), "m") == "–");
    CHECK(clock_text(59.99) == "0:59.9");
    CHECK(as_sentence("view.zoom must be") == "view.zoom must be");
}

} // namespace murmuration
