#include "core/stopwatch.hpp"
#include "platform/process.hpp"
#include "search/simd_targets.hpp"
#include "sim/setup.hpp"
#include "study/bench/bench.hpp"

#include <algorithm>

namespace murmuration {
namespace {

constexpr int bench_rounds = 5;
constexpr double shortest_round = 0.15; // s by the clock
constexpr double sort_cycle = 0.5;      // s of flight, which hold one sort
constexpr double one_reaction = 0.05;   // s of flight

/// Every round starts from the same state, after a stretch that fills the scratch memory.
BenchRow time_round(const Contender& contender) {
    const std::string simd = contender.simd.empty() ? simd_targets().front() : contender.simd;
    const ForcedSimdTarget target(simd);
    const std::optional<double> heap_before = heap_bytes();
    Simulation simulation(*contender.state, contender.threads);
    if (contender.plain) {
        simulation.apply(SetParameter{std::string(Setup::search_key), std::string("kdtree")});
    }
    simulation.advance(1);
    simulation.advance_to(simulation.time() - simulation.time_step() + one_reaction);

    // A large plain flock is timed over one reaction. That spares it the sort, in its favour.
    const double stretch = contender.plain ? one_reaction : sort_cycle;
    const StepProfile before = simulation.profile();
    const std::int64_t first_step = simulation.step();
    const Stopwatch stopwatch;
    do {
        simulation.advance(
            std::max<std::int64_t>(1, std::llround(stretch / simulation.time_step())));
    } while (stopwatch.seconds() < shortest_round);
    const double seconds = stopwatch.seconds();

    const auto steps = static_cast<double>(simulation.step() - first_step);
    const auto birds = static_cast<double>(simulation.birds());
    const StepProfile& after = simulation.profile();
    BenchRow row{.name = contender.name,
                 .birds = simulation.birds(),
                 .threads = contender.threads,
                 .simd = contender.plain ? "none" : simd,
                 .bird_steps_per_second = birds * steps / seconds,
                 .real_time_factor = steps * simulation.time_step() / seconds,
                 .ns_per_bird_step = 1e9 * seconds / (birds * steps),
                 .sorting_percent = 100 * (after.sorting - before.sorting) / seconds,
                 .scanning_percent = 100 * (after.scanning - before.scanning) / seconds,
                 .integrating_percent = 100 * (after.integrating - before.integrating) / seconds};
    if (const std::optional<double> heap = heap_bytes(); heap && heap_before) {
        row.bytes_per_bird = (*heap - *heap_before) / birds;
    }
    return row;
}

} // namespace

std::vector<BenchRow> race(std::span<const Contender> contenders) {
    constexpr double patience = 3; // s; a contender that has used this up needs no more rounds
    std::vector<std::vector<BenchRow>> rounds(contenders.size());
    std::vector<double> spent(contenders.size());
    for (int round = 0; round < bench_rounds; ++round) {
        for (std::size_t i = 0; i < contenders.size(); ++i) {
            if (spent[i] < patience) {
                const Stopwatch stopwatch;
                rounds[i].push_back(time_round(contenders[i]));
                spent[i] += stopwatch.seconds();
            }
        }
    }
    std::vector<BenchRow> medians;
    for (std::vector<BenchRow>& own : rounds) {
        std::ranges::sort(own, {}, &BenchRow::bird_steps_per_second);
        medians.push_back(own[(own.size() - 1) / 2]);
    }
    return medians;
}

} // namespace murmuration
