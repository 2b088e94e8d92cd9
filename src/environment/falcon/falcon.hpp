#pragma once

#include "core/fields.hpp"
#include "environment/surroundings.hpp"

namespace murmuration {

const ParameterTable& falcon_parameters();

/// In SI units and radians.
struct FalconRules : Fields {
    using Fields::Fields;

    static constexpr std::string_view wave_group = "Escape wave";
    static constexpr std::string_view count_key = "falcon.count";
    static constexpr std::string_view automatic_key = "falcon.automatic";
    static constexpr std::string_view zigzag_bank_key = "falcon.zigzag_bank";
    static constexpr std::string_view zigzag_out_key = "falcon.zigzag_out";
    static constexpr std::string_view zigzag_back_key = "falcon.zigzag_back";

    // clang-format off
    std::size_t count = whole(basic({count_key, "", "", std::int64_t{0}, {0, 100}, {0, 5},
        "Hunting", "The number of falcons; 0 switches them off."}));
    bool automatic = flag({automatic_key, "", "", true, {}, {}, "Hunting",
        "Falcons attack by themselves. Otherwise they wait for a command."});
    float attack_interval = real({"attack_interval", "", "s", 6.0, {0, 3600}, {0, 30}, "Hunting",
        "The mean time from the end of one stoop to the start of the next."});
    float cruise_height = real({"cruise_height", "", "m", 35.0, {0, 3500}, {10, 80}, "Hunting",
        "How far above its prey a falcon waits."});
    float aim_error = real({"aim_error", "", "m", 0.4, {0, 100}, {0, 2}, "Hunting",
        "Standard deviation, along each axis, of the point aimed at from the prey."});
    float catch_radius = real({"catch_radius", "", "m", 0.2, {0, 100}, {0, 1}, "Hunting",
        "A pass this near to the prey counts as a catch. The bird flies on."});
    float mass = real({"mass", "m", "kg", 0.9, {0.001, 100}, {0.3, 2}, "Flight",
        "A falcon's mass."});
    float max_force = real({"max_force", "", "N", 45.0, {0.1, 10000}, {10, 120}, "Flight",
        "The greatest force with which a falcon turns."});
    float cruise_speed = real({"cruise_speed", "", "m/s", 20.0, {0.1, 2000}, {12, 30}, "Flight",
        "The speed between stoops."});
    float stoop_speed = real({"stoop_speed", "", "m/s", 35.0, {0.1, 4000}, {20, 60}, "Flight",
        "The speed that a stoop builds up to."});
    float navigation_gain = real({"navigation_gain", "N", "", 3.0, {0, 300}, {1, 6}, "Flight",
        "Proportional navigation: the path turns this many times as fast as the line of sight."});
    float seen_from = real({"seen_from", "", "m", 20.0, {0, 2000}, {0, 60}, "Escape",
        "Birds nearer than this see a falcon."});
    float flee_strength = real({"flee_strength", "", "m/s²", 12.0, {0, 1200}, {0, 40}, "Escape",
        "How hard a bird steers away at contact; it fades to 0 at seen_from."});
    ZigzagRules zigzag{
        .bank = to_radians(number({zigzag_bank_key, "", "°", 60.0, {0, 90}, {0, 90}, wave_group,
            "StarDisplay: how far a bird rolls when it sees a falcon; 0 switches the wave off."})),
        .out_time = real({zigzag_out_key, "", "s", 0.25, {0.001, 30}, {0.1, 1}, wave_group,
            "The time in which it rolls out."}),
        .back_time = real({zigzag_back_key, "", "s", 0.3, {0.001, 30}, {0.1, 1}, wave_group,
            "The time in which it rolls back."}),
        .copy_neighbours = whole({"copy_neighbours", "", "", std::int64_t{6}, {0, 100}, {0, 7},
            wave_group,
            "A bird copies the roll of any of this many nearest birds; 0 switches copying off."}),
        .copy_delay = real({"copy_delay", "", "s", 0.1, {0, 10}, {0, 0.5}, wave_group,
            "The time from seeing a falcon or a roll to rolling."}),
        .refractory_time = real({"refractory_time", "", "s", 1.5, {0, 150}, {0.5, 5}, wave_group,
            "After a zigzag, a bird makes no other for this long."})};
    // clang-format on

    float max_turn = max_force / mass; // m/s²
};

struct Body {
    Vec3 position{0};
    Vec3 velocity{0};
};

struct Falcon : Body {
    std::uint32_t id = 0;
    float bank = 0;
    bool stooping = false;
    float countdown = 0;    // s until the next stoop, or until it gives this one up
    std::uint32_t prey = 0; // id of the bird that it stoops at, or waits above
    Vec3 aim_offset{0};
    std::size_t prey_index = 0; // where it last was in the columns; only a guess, so not saved
};

/// The acceleration that takes a falcon up to a circle above its prey, and round it.
Vec3 cruise_steering(const FalconRules& rules, const Falcon& falcon, const Body& prey);
/// Proportional navigation; a plain turn while the prey is not yet ahead.
Vec3 stoop_steering(const FalconRules& rules, const Body& falcon, const Body& prey);
/// One step: it turns as far as its wings allow, and nears the speed of its phase.
void fly_falcon(const FalconRules& rules, Falcon& falcon, const Vec3& steering, float time_step);
/// The least distance between two bodies that keep their velocities for `duration`.
float closest_pass(const Body& a, const Body& b, float duration);
/// Surroundings::threat from one falcon: away from it, and out of its path.
Vec3 threat_from(const FalconRules& rules, const Body& falcon, const Vec3& bird);

} // namespace murmuration
