#include "models/stardisplay/escape_wave.hpp"

#include "core/parallel.hpp"

#include <algorithm>

namespace murmuration::stardisplay {
namespace {

/// The clock's reading at the end of each phase.
struct ZigzagSchedule {
    ZigzagSchedule(const ZigzagRules& rules, float interval)
        : waited(std::round(rules.copy_delay / interval)),
          rolled_out(waited + std::max(1.0F, std::round(rules.out_time / interval))),
          rolled_back(rolled_out + std::max(1.0F, std::round(rules.back_time / interval))),
          rested(rolled_back + std::round(rules.refractory_time / interval)),
          out_rate(rules.bank / ((rolled_out - waited) * interval)),
          back_rate(rules.bank / ((rolled_back - rolled_out) * interval)) {}

    bool is_rolling_out(float clock) const {
        return std::abs(clock) > waited && std::abs(clock) <= rolled_out;
    }

    float roll_rate(float clock) const {
        if (is_rolling_out(clock)) {
            return std::copysign(out_rate, clock);
        }
        const bool rolling_back = std::abs(clock) > rolled_out && std::abs(clock) <= rolled_back;
        return rolling_back ? std::copysign(back_rate, -clock) : 0;
    }

    float waited;
    float rolled_out;
    float rolled_back;
    float rested;
    float out_rate;
    float back_rate;
};

} // namespace

void EscapeWave::react(Flock& flock, float interval, const StepContext& context) {
    const Surroundings& surroundings = context.surroundings;
    if (!surroundings.has_threat() || surroundings.zigzag.bank == 0) {
        flock.drop_columns("model.zigzag.");
        return;
    }
    const ZigzagSchedule schedule(surroundings.zigzag, interval);
    float* clock = flock.column(column::zigzag_clock);
    float* roll_rate = flock.column(column::roll_rate);
    const ConstVectors velocity = flock.velocity();

    bool any_rolls_out = false;
    for (std::size_t i = 0; i < flock.size(); ++i) {
        if (clock[i] != 0) {
            clock[i] =
                std::abs(clock[i]) < schedule.rested ? clock[i] + std::copysign(1.0F, clock[i]) : 0;
        }
        if (const Vec3 away = surroundings.threat[i]; clock[i] == 0 && away != Vec3{0}) {
            clock[i] = glm::cross(velocity[i], away).z >= 0 ? 1 : -1;
        }
        any_rolls_out = any_rolls_out || schedule.is_rolling_out(clock[i]);
    }

    copied_side_.assign(flock.size(), 0);
    if (any_rolls_out && surroundings.zigzag.copy_neighbours > 0) {
        context.search.for_each_nearest(
            {.count = surroundings.zigzag.copy_neighbours}, context.threads,
            [&](std::size_t i, std::span<const Neighbour> nearest, std::size_t /*seen*/) {
                const auto example = std::ranges::find_if(nearest, [&](const Neighbour& other) {
                    return schedule.is_rolling_out(clock[other.index]);
                });
                if (example != nearest.end()) {
                    copied_side_[i] = std::copysign(1.0F, clock[example->index]);
                }
            });
    }
    for (std::size_t i = 0; i < flock.size(); ++i) {
        clock[i] = clock[i] != 0 ? clock[i] : copied_side_[i];
        roll_rate[i] = schedule.roll_rate(clock[i]);
    }
}

} // namespace murmuration::stardisplay
