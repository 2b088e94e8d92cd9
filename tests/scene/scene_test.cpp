#include "scene/easing.hpp"
#include "scene/overlay/overlays.hpp"
#include "sim/view_table.hpp"
#include "support/staging.hpp"

namespace murmuration {

TEST_CASE("each choice of the view section is the option of its name") {
    const auto with = [](const char* key, const char* choice) {
        Section view(view_parameters());
        view.set(key, std::string(choice));
        return ViewSettings(view);
    };
    CHECK(with("plot_scope", "largest").plot_scope == Scope::largest);
    CHECK(with("plot_scope", "all").plot_scope == Scope::all);
    CHECK(with("theme", "light").theme == Theme::light);
    CHECK(with("camera", "ground").camera == CameraMode::ground);
    CHECK(with("camera", "chase").camera == CameraMode::chase);
    CHECK(with("camera", "bird").camera == CameraMode::bird);
    CHECK(with("camera", "above").camera == CameraMode::above);
    for (const std::string name : {"bank", "speed", "deviation", "centrality", "density", "flock",
                                   "turn_rate", "periphery"}) {
        const Legend legend = blank_legend(with("colour", name.c_str()).colouring, Theme::dusk);
        CHECK_THAT(legend.title,
                   Catch::Matchers::StartsWith(name.substr(0, 4), Catch::CaseSensitive::No));
    }
}

TEST_CASE("birds are matched by id between snapshots that differ") {
    Snapshot older = flock_of(3);
    older.id = {1, 4, 6};
    older.position = {{0, 0, 0}, {0, 10, 0}, {0, 20, 0}};
    older.bank = {0, 3, 0};
    Snapshot newer = older;
    newer.time = 1;
    newer.id = {4, 6, 9};
    newer.position = {{8, 10, 0}, {4, 20, 0}, {5, 5, 5}};
    newer.bank = {-3, 0.4F, 0};
    Stage stage;
    stage.show(older);
    stage.show(newer);
    stage.scene.set_time(0.25);
    const auto pose = [&](std::uint32_t id) { return stage.scene.pose_of(id).value_or(Pose{}); };
    CHECK_FALSE(stage.scene.pose_of(1));
    CHECK(pose(4).position == Vec3{2, 10, 0});
    CHECK(pose(4).bank == Approx(3 + (2 * pi - 6) / 4)); // the short way round
    CHECK(pose(6).bank == Approx(0.1));
    CHECK(pose(9).position == Vec3{5, 5, 5});
    stage.scene.set_time(7);
    CHECK(pose(4).position == Vec3{8, 10, 0});
}

TEST_CASE("the draw limit takes an even, steady sample that holds the selected bird") {
    Stage stage;
    stage.options.draw_limit = 500;
    stage.show(flock_of(5000));
    const std::vector<DrawnBird> sample = stage.scene.birds();
    REQUIRE(sample.size() == 500);
    for (std::size_t i = 1; i < sample.size(); ++i) {
        REQUIRE(sample[i].id - sample[i - 1].id < 25);
    }
    stage.show(flown(flock_of(5050), 0.1));
    const auto kept = std::ranges::count_if(stage.scene.birds(), [&](const DrawnBird& bird) {
        return std::ranges::binary_search(sample, bird.id, {}, &DrawnBird::id);
    });
    CHECK(kept >= 490);
    stage.scene.select(sample[10].id + 1);
    CHECK(stage.scene.birds().size() == 500);
    CHECK(std::ranges::count(stage.scene.birds(), sample[10].id + 1, &DrawnBird::id) == 1);
}

TEST_CASE("a bird without a bank gets that of a balanced turn") {
    const float rate = GENERATE(0.5F, -0.5F); // rad/s to the left
    Snapshot snapshot = flock_of(1);
    snapshot.model = "boids";
    snapshot.bank.clear();
    Stage stage;
    stage.options.colouring = Colouring::turn_rate;
    for (int frame = 0; frame < 100; ++frame) {
        snapshot.time = 0.03 * frame;
        snapshot.velocity[0] = 10.0F * direction_of(rate * static_cast<float>(snapshot.time), 0);
        stage.show(snapshot);
    }
    CHECK(stage.scene.birds()[0].to.bank == Approx(std::atan(10 * rate / 9.81)).epsilon(0.01));
    CHECK(stage.scene.values()[0] == Approx(to_degrees(0.5)).epsilon(0.01));
}

TEST_CASE("a wobble is smoothed for the models that have one, and only for them") {
    const auto drawn_wobble = [](const char* model) {
        Snapshot snapshot = flock_of(1);
        snapshot.model = model;
        Stage stage;
        float widest = 0;
        for (int frame = 0; frame < 120; ++frame) {
            snapshot.time = frame / 60.0;
            const float swing = 0.2F * std::cos(2 * pi * 20 * static_cast<float>(snapshot.time));
            snapshot.velocity[0] = 10.0F * direction_of(swing, 0);
            snapshot.bank[0] = swing;
            stage.show(snapshot);
            const Pose& pose = stage.scene.birds()[0].to;
            widest = frame < 90 ? 0 : std::max({widest, pose.bank, pose.heading.y});
        }
        return widest;
    };
    CHECK(drawn_wobble("stardisplay") == Approx(0.2));
    CHECK(drawn_wobble("flock2") < 0.03F);
    CHECK(drawn_wobble("projection") < 0.01F);
}

TEST_CASE("a recording without velocities faces the way it moves") {
    Snapshot snapshot = flock_of(1);
    snapshot.model.clear();
    snapshot.velocity.clear();
    Stage stage;
    for (int frame = 0; frame < 20; ++frame) {
        snapshot.time = 0.1 * frame;
        snapshot.position[0].y -= 0.3F;
        stage.show(snapshot);
    }
    CHECK(stage.scene.birds()[0].to.heading.y == Approx(-1));
    CHECK(stage.scene.birds()[0].speed == Approx(3));
}

TEST_CASE("measured values follow their birds into later snapshots") {
    const Snapshot measured = flock_of(4);
    Measurement measurement;
    measurement.birds = {{0, 1, 1, -1}, {0.1F, 0.2F, 0.3F, 0.4F}, {1, 2, 3, 4}};
    Snapshot later = flown(measured, 1);
    later.id = {1, 2, 3, 8};
    later.velocity = {{10, 0, 0}, {14, 0, 0}, {0, 0, 0}, {8, 0, 0}};
    Stage stage;
    stage.options.colouring = Colouring::centrality;
    stage.show(later);
    CHECK(stage.scene.legend().note == "No values yet");
    stage.scene.set_measurement(measured, measurement);
    CHECK(stage.scene.legend().note.empty());
    CHECK(stage.scene.values()[0] == 0.2F);
    CHECK(std::isnan(stage.scene.values()[3]));

    stage.options.colouring = Colouring::deviation;
    stage.wait(0);
    CHECK(stage.scene.values() == std::vector<float>{2, 2, 8, 0});
    CHECK(stage.scene.legend().high == 8);
    stage.options.colouring = Colouring::flock;
    stage.wait(0);
    CHECK(stage.scene.legend().categories.at(static_cast<std::size_t>(stage.scene.values()[2])) ==
          "none");
    CHECK(std::isnan(stage.scene.values()[3]));
}

TEST_CASE("a legend has round ends, and holds still while they serve") {
    Legend legend = blank_legend(Colouring::speed, Theme::light);
    fit_legend(legend, Colouring::speed, std::vector{9.3F, 11.6F}, true);
    CHECK(std::pair{legend.low, legend.high} == std::pair{9.0, 12.0});
    fit_legend(legend, Colouring::speed, std::vector{9.8F, 11.1F}, false);
    CHECK(std::pair{legend.low, legend.high} == std::pair{9.0, 12.0});
    fit_legend(legend, Colouring::speed, std::vector{9.8F, 19.1F}, false);
    CHECK(std::pair{legend.low, legend.high} == std::pair{8.0, 20.0});
}

TEST_CASE("overlays lie where the birds have been, and on the box and the roost") {
    Snapshot snapshot = flock_of(1);
    snapshot.scenery.roost_radius = 150;
    Stage stage;
    stage.options.boundary = false;
    const auto strokes = [&] {
        for (int frame = 0; frame <= 100; ++frame) {
            stage.show(flown(snapshot, 0.05 * frame));
        }
        return build_overlay(stage.scene, stage.lens()).strokes;
    };
    CHECK(strokes().empty());
    SECTION("trail") {
        stage.options.trails = true;
        const std::vector<Stroke> trail = strokes();
        CHECK(trail.front().from == stage.scene.snapshot().position[0]);
        CHECK(trail.front().from.x - trail.back().to.x == Approx(15).margin(1.6));
    }
    SECTION("path") {
        stage.options.path = true;
        CHECK(strokes().back().to == snapshot.position[0]);
    }
    SECTION("roost") {
        stage.options.boundary = true;
        CHECK(glm::length(Pixel(strokes().at(17).to)) == Approx(150));
    }
    SECTION("box") {
        stage.options.box = true;
        strokes();
        Measurement measurement;
        measurement.box = {{}, {1, 0, 0}, {up, Vec3{1, 0, 0}, {0, 1, 0}}, {2, 4, 6}, test_velocity};
        stage.scene.set_measurement(snapshot, measurement);
        const std::vector<Stroke> edges = build_overlay(stage.scene, stage.lens()).strokes;
        CHECK(edges.size() == 12);
        CHECK(edges[0].from == Vec3{49, -3, -1}); // carried on for 5 s
    }
}

TEST_CASE("each influence on the selected bird has a label at its arrow's tip") {
    Snapshot snapshot = flock_of(20);
    snapshot.insight = {
        3, {4, 5}, 2, 0.7F, {{"lift", up}, {"thrust", {0.25F, 0, 0}}, {"noise", Vec3{0}}}, "N"};
    Stage stage;
    stage.options.elevation = 0;
    stage.show(snapshot);
    CHECK(build_overlay(stage.scene, stage.lens()).labels.empty());
    stage.scene.select(3);
    std::map<std::string, Pixel> offsets;
    for (const OverlayLabel& label : build_overlay(stage.scene, stage.lens()).labels) {
        offsets[label.text] = label.anchor - stage.pixel_of(snapshot.position[3]);
    }
    CHECK(offsets.size() == 4);
    CHECK(offsets.at("lift 1.00 N").y == Approx(-85).epsilon(0.01));
    CHECK(offsets.at("thrust 0.25 N").x == Approx(42.5).epsilon(0.01));
    CHECK(offsets.at("blind cone").x < 0);
    CHECK(offsets.contains("range 2.0 m"));
}

} // namespace murmuration
