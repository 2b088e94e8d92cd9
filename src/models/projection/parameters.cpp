#include "models/projection/parameters.hpp"

#include "murmuration/core/error.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration::projection {
namespace {

double weight_of_noise(const Section& section) {
    return std::max(Parameters(section).unspent_weight, 0.0);
}

double step_time(const Section& section) {
    return Parameters(section).exact_time_step;
}

void check_weights(const Section& section) {
    constexpr double rounding = 1e-7; // a slider's values have single precision
    if (const Parameters p(section); p.unspent_weight < -rounding) {
        throw InputError(fmt::format("projection.projection_weight ({}) and "
                                     "projection.alignment_weight ({}) must add up to at most 1",
                                     p.exact_projection_weight, p.exact_alignment_weight));
    }
}

} // namespace

ParameterTable parameter_table() {
    return {"projection",
            "Hybrid projection",
            rows_of<Parameters>(),
            {{"noise weight", "φn", "", "Weights", "What the other two leave: 1 - φp - φa.",
              weight_of_noise},
             {"time step", "Δt", "s", "Body", "The time to fly one body size: b/v.", step_time}},
            check_weights};
}

} // namespace murmuration::projection
