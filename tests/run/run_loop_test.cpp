#include "run/run_loop.hpp"

#include "support/catch.hpp"
#include <numeric>

using namespace murmuration;

namespace {

using Steps = std::vector<std::int64_t>;

/// The steps on which the task is done in 0.2 s, where the time step changes at 0.1 s.
Steps steps_of(Periodic task, double time_step, double later_time_step) {
    Settings settings;
    settings.set("birds", std::int64_t{3});
    settings.set("stardisplay.time_step", time_step);
    settings.changes = {{0.1, SetParameter{"stardisplay.time_step", later_time_step}}};
    Simulation simulation(settings, 1);
    Steps steps;
    task.action = [&] { steps.push_back(simulation.step()); };
    CHECK(run_to_end(simulation, {.duration = 0.2}, {task}));
    return steps;
}

Steps all_steps(std::int64_t first, std::int64_t last) {
    Steps steps(last - first + 1);
    std::iota(steps.begin(), steps.end(), first);
    return steps;
}

} // namespace

TEST_CASE("samples finer than the time step meet every step once, however that changes") {
    const double interval = GENERATE(1e-9, 1e-6, 0.0007, 0.001);
    CHECK(steps_of({interval}, 0.01, 0.001) == all_steps(0, 110));
    CHECK(steps_of({interval}, 0.001, 0.01) == all_steps(0, 110));
}

TEST_CASE("a task for after every step leaves out only the start") {
    CHECK(steps_of({0}, 0.01, 0.001) == all_steps(1, 110));
    CHECK(steps_of({0}, 0.001, 0.01) == all_steps(1, 110));
}

TEST_CASE("a sample that was taken early is not taken again on shorter steps") {
    // 0.052, 0.104 and 0.156 s
    CHECK(steps_of({0.052}, 0.01, 0.001) == Steps{0, 5, 10, 66});
}

TEST_CASE("a counted task is done for each of its times, from the first on") {
    CHECK(steps_of({.interval = 0.03, .first = 0.05, .count = 3}, 0.01, 0.01) == Steps{5, 8, 11});
    CHECK(steps_of({.interval = 0.004, .first = 0.05, .count = 4}, 0.01, 0.01) ==
          Steps{5, 5, 6, 6});
    CHECK(steps_of({.first = 0.07, .count = 1}, 0.01, 0.01) == Steps{7});
}
