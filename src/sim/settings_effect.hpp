#pragma once

#include "murmuration/sim/settings.hpp"

namespace murmuration {

inline constexpr float farthest_position = 1e9F; // m along each axis
inline constexpr float fastest_velocity = 1e5F;  // m/s along each axis

/// False for NaN too.
inline bool is_within(const Vec3& v, float limit) {
    return std::abs(v.x) <= limit && std::abs(v.y) <= limit && std::abs(v.z) <= limit;
}

/// Settings::check() without the timed changes.
void check_values(const Settings& settings);

/// Makes the settings what they are after the command, and checks them.
void take_effect(Settings& settings, const Command& command);

/// Throws InputError for a time that is negative or not finite.
std::vector<TimedChange> in_order_of_time(std::vector<TimedChange> changes);

/// The values of `after` that are not those of `before`, by their full keys.
std::vector<SetParameter> differences(const Settings& before, const Settings& after);

/// A sentence that names the key and says why no value of it can change the birds or their metrics,
/// or nothing where one can. What a timed change switches on counts as on.
std::optional<std::string> why_without_effect(const Settings& settings, std::string_view key);

} // namespace murmuration
