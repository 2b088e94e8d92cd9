// How far the birds ever get from the origin, and how near to an obstacle, checked at every step.
#include "measure/geometry.hpp"
#include "models/boids/parameters.hpp"
#include "study/validate/procedure.hpp"

#include <numeric>

namespace murmuration {

TrialResult run_confinement(const Trial& trial, int threads) {
    // std::fmax and std::fmin pass over NaN.
    double farthest_bird = NAN;
    double farthest_centre = NAN;
    double least_gap = NAN;
    double guard_uses = NAN;
    Snapshot snapshot;
    const auto watch = [&](const Simulation& simulation) {
        simulation.snapshot(snapshot, {.details = false});
        for (const Vec3& position : snapshot.position) {
            farthest_bird = std::fmax(farthest_bird, glm::length(position));
            for (const Sphere& obstacle : snapshot.scenery.obstacles) {
                least_gap = std::fmin(least_gap,
                                      glm::distance(position, obstacle.centre) - obstacle.radius);
            }
        }
        if (snapshot.size() > 0) {
            farthest_centre = std::fmax(farthest_centre, glm::length(centre_of(snapshot.position)));
        }
    };
    const auto count_guard_uses = [&](const Snapshot& sample) {
        if (const std::vector<float>* uses = sample.find_readout(boids::guard_uses_readout)) {
            guard_uses = std::accumulate(uses->begin(), uses->end(), 0.0);
        }
    };
    TrialResult result = fly(trial, threads, {.each_step = watch, .each_sample = count_guard_uses});
    result.figures = {{"farthest_bird", farthest_bird},
                      {"farthest_centre", farthest_centre},
                      {"least_gap", least_gap},
                      {"guard_uses", guard_uses}};
    return result;
}

} // namespace murmuration
