#include "core/parallel.hpp"
#include "models/stardisplay/paths.hpp"

namespace murmuration::stardisplay {

void react_plainly(const Parameters& p, const Columns& birds, Vectors heading, const Moment& moment,
                   const StepContext& context) {
    Column<float> wide_range(padded(birds.size));
    parallel_for(birds.size, context.threads, [&](std::size_t i) {
        heading.set(i, unit(birds.bird(i).airflow(), {1, 0, 0}));
        wide_range[i] = 2 * birds.range[i];
    });

    context.search.for_each_within(
        wide_range.data(), context.threads,
        [&](std::size_t i, std::span<const std::uint32_t> wide) {
            const Bird bird = birds.bird(i);
            const Vec3 own_heading = heading[i];
            Neighbourhood others;
            for (const std::uint32_t j : wide) {
                others.add(p, bird.range, own_heading, birds.position[j] - bird.position,
                           heading[j]);
            }
            birds.steering.set(i, steer(p, bird, others, moment).total());
            birds.range[i] = adapted_range(p, bird.range, others.near);
            birds.near[i] = others.near;
        });
}

void fly_plainly(const Parameters& p, const Columns& birds, std::int64_t steps, int threads) {
    parallel_runs(birds.size, 256, threads, [&](std::size_t begin, std::size_t end) {
        // Birds innermost, so that the processor can work on several at once.
        for (std::int64_t step = 0; step < steps; ++step) {
            for (std::size_t i = begin; i < end; ++i) {
                Bird bird = birds.bird(i);
                const float roll_rate = birds.roll_rate != nullptr ? birds.roll_rate[i] : 0;
                birds.acceleration.set(i, fly(p, bird, birds.steering[i], roll_rate));
                birds.position.set(i, bird.position);
                birds.velocity.set(i, bird.velocity);
                birds.bank[i] = bird.bank;
            }
        }
    });
}

} // namespace murmuration::stardisplay
