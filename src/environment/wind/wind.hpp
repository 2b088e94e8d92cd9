#pragma once

#include "murmuration/core/parameter.hpp"
#include "murmuration/core/vec.hpp"

#include <array>

namespace murmuration {

const ParameterTable& wind_parameters();

/// A steady wind, and gusts as a few shear waves that drift with it. Each wave blows across its own
/// direction of travel, so the air neither piles up nor thins out.
class Wind {
public:
    Wind(const Section& section, std::uint64_t seed);

    bool blows() const { return steady_ != Vec3{0} || gusty_; }
    Vec3 steady() const { return steady_; }
    void set_time(double time);
    Vec3 at(const Vec3& position) const;

private:
    struct Wave {
        Vec3 number;      // rad/m
        Vec3 amplitude;   // m/s
        double frequency; // rad/s, over the ground
        double first_phase;
        float phase;
    };

    Vec3 steady_{0};
    bool gusty_;
    std::array<Wave, 8> waves_{};
};

} // namespace murmuration
