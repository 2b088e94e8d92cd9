// How long a flock remembers its density (Pearce et al. 2014, figure 2).
#include "measure/geometry.hpp"
#include "measure/statistics.hpp"
#include "study/validate/procedure.hpp"

#include <numeric>

namespace murmuration {
namespace {

/// Up to a constant factor: the volume is a power of the radius of gyration.
double gyration_density(const Snapshot& snapshot) {
    if (snapshot.size() == 0) {
        return NAN;
    }
    const Vec3 centre = centre_of(snapshot.position);
    double squares = 0;
    for (const Vec3& position : snapshot.position) {
        squares += length_squared(position - centre);
    }
    return std::pow(squares, -snapshot.dimensions / 2.0);
}

/// The sum of the normalised autocorrelation from lag 0 to its first zero.
double autocorrelation_steps(std::vector<double> values) {
    const double mean = mean_of(values);
    for (double& value : values) {
        value -= mean;
    }
    const double variance = std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
    double sum = 0;
    for (auto lagged = values.begin(); lagged != values.end(); ++lagged) {
        const double covariance = std::inner_product(lagged, values.end(), values.begin(), 0.0);
        if (covariance <= 0) {
            break;
        }
        sum += covariance;
    }
    return sum / variance;
}

} // namespace

TrialResult run_density_memory(const Trial& trial, int threads) {
    std::vector<double> density;
    Snapshot snapshot;
    const auto record = [&](const Simulation& simulation) {
        if (simulation.time() > trial.settle) {
            simulation.snapshot(snapshot, {.details = false});
            density.push_back(gyration_density(snapshot));
        }
    };
    TrialResult result = fly(trial, threads, {.each_step = record});
    result.figures["density_memory"] = autocorrelation_steps(std::move(density));
    return result;
}

} // namespace murmuration
