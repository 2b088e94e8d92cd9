#include "environment/wind/wind.hpp"

#include "core/random.hpp"

namespace murmuration {

const ParameterTable& wind_parameters() {
    static const ParameterTable table{"wind", "Wind", rows_of<WindRules>()};
    return table;
}

Wind::Wind(const Section& section, std::uint64_t seed) {
    const WindRules rules(section);
    steady_ = rules.speed * Vec3{std::cos(rules.direction), std::sin(rules.direction), 0};
    gusty_ = rules.gust_speed > 0;

    const Vec3 axis_scale{1, 1, rules.gust_vertical};
    Random random(RandomKey(seed, 0, Purpose::wind), 0);
    float mean_square = 0;
    for (Wave& wave : waves_) {
        const Vec3 travel = random.unit_vector();
        const Vec3 across = unit(glm::cross(travel, random.unit_vector()), up);
        const float wavelength = rules.gust_size * std::exp2(random.uniform(-1, 1));
        const float period = rules.gust_time * std::exp2(random.uniform(-1, 1));
        wave.amplitude = axis_scale * across;
        wave.number = 2 * pi / wavelength *
                      unit(glm::cross(wave.amplitude, glm::cross(travel, wave.amplitude)), travel);
        wave.frequency = 2 * pi / period + glm::dot(wave.number, steady_);
        wave.first_phase = random.uniform(-pi, pi);
        mean_square += length_squared(wave.amplitude) / 2;
    }
    for (Wave& wave : waves_) {
        wave.amplitude *= static_cast<float>(rules.gust_speed) / std::sqrt(mean_square);
    }
    set_time(0);
}

void Wind::set_time(double time) {
    for (Wave& wave : waves_) {
        wave.phase = static_cast<float>(
            std::remainder(wave.first_phase - wave.frequency * time, 2 * std::numbers::pi));
    }
}

Vec3 Wind::at(const Vec3& position) const {
    Vec3 wind = steady_;
    if (gusty_) {
        for (const Wave& wave : waves_) {
            wind += std::sin(glm::dot(wave.number, position) + wave.phase) * wave.amplitude;
        }
    }
    return wind;
}

} // namespace murmuration
