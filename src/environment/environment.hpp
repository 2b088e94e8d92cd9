#pragma once

#include "environment/falcon/falcon.hpp"
#include "environment/regroup/regroup.hpp"
#include "environment/step_context.hpp"
#include "environment/wind/wind.hpp"

#include <array>

namespace murmuration {

inline constexpr std::array<std::string_view, 3> environment_sections{"falcon", "wind", "regroup"};

/// Turns falcons, wind and regrouping into Surroundings. What a bird has sensed is held in columns
/// of the flock from one reaction to the next.
class Environment {
public:
    Environment(const Section& falcon, const Section& wind, const Section& regroup,
                std::uint64_t seed);

    const FalconRules& falcon_rules() const { return falcon_rules_; }
    Vec3 steady_wind() const { return wind_.steady(); }

    /// Makes the columns of the parts that are on, and drops the others.
    void fit_columns(Flock& flock) const;
    void sense(Flock& flock, std::span<const Falcon> falcons, const ModelTraits& traits,
               const StepContext& context);
    Surroundings surroundings(const Flock& flock) const;

private:
    FalconRules falcon_rules_;
    Wind wind_;
    Regrouping regrouping_;
};

/// Empty in still air.
ConstVectors held_wind(const Flock& flock);

} // namespace murmuration
