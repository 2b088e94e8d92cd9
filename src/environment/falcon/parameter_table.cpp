#include "core/fields.hpp"
#include "environment/falcon/falcon.hpp"

namespace murmuration {

namespace {

std::vector<Parameter> falcon_rows() {
    // clang-format off
    // key, symbol, unit, default, valid range, slider range, group, help
    return {
        basic({"count", "", "", std::int64_t{0}, {0, 100}, {0, 5}, "Hunting",
               "The number of falcons; 0 switches them off."}),
        {"automatic", "", "", true, {}, {}, "Hunting",
         "Falcons attack by themselves. Otherwise they wait for a command."},
        {"attack_interval", "", "s", 6.0, {0, 3600}, {0, 30}, "Hunting",
         "The mean time from the end of one stoop to the start of the next."},
        {"cruise_height", "", "m", 35.0, {0, 3500}, {10, 80}, "Hunting",
         "How far above its prey a falcon waits."},
        {"aim_error", "", "m", 0.4, {0, 100}, {0, 2}, "Hunting",
         "Standard deviation, along each axis, of the point aimed at from the prey."},
        {"catch_radius", "", "m", 0.2, {0, 100}, {0, 1}, "Hunting",
         "A pass this near to the prey counts as a catch. The bird flies on."},
        {"mass", "m", "kg", 0.9, {0.001, 100}, {0.3, 2}, "Flight", "A falcon's mass."},
        {"max_force", "", "N", 45.0, {0.1, 10000}, {10, 120}, "Flight",
         "The greatest force with which a falcon turns."},
        {"cruise_speed", "", "m/s", 20.0, {0.1, 2000}, {12, 30}, "Flight",
         "The speed between stoops."},
        {"stoop_speed", "", "m/s", 35.0, {0.1, 4000}, {20, 60}, "Flight",
         "The speed that a stoop builds up to."},
        {"navigation_gain", "N", "", 3.0, {0, 300}, {1, 6}, "Flight",
         "Proportional navigation: the path turns this many times as fast as the line of sight."},
        {"seen_from", "", "m", 20.0, {0, 2000}, {0, 60}, "Escape",
         "Birds nearer than this see a falcon."},
        {"flee_strength", "", "m/s²", 12.0, {0, 1200}, {0, 40}, "Escape",
         "How hard a bird steers away at contact; it fades to 0 at seen_from."},
        {"zigzag_bank", "", "°", 60.0, {0, 90}, {0, 90}, "Escape wave",
         "StarDisplay: how far a bird rolls when it sees a falcon; 0 switches the wave off."},
        {"zigzag_out", "", "s", 0.25, {0.001, 30}, {0.1, 1}, "Escape wave",
         "The time in which it rolls out."},
        {"zigzag_back", "", "s", 0.3, {0.001, 30}, {0.1, 1}, "Escape wave",
         "The time in which it rolls back."},
        {"copy_neighbours", "", "", std::int64_t{6}, {0, 100}, {0, 7}, "Escape wave",
         "A bird copies the roll of any of this many nearest birds; 0 switches copying off."},
        {"copy_delay", "", "s", 0.1, {0, 10}, {0, 0.5}, "Escape wave",
         "The time from seeing a falcon or a roll to rolling."},
        {"refractory_time", "", "s", 1.5, {0, 150}, {0.5, 5}, "Escape wave",
         "After a zigzag, a bird makes no other for this long."},
    };
    // clang-format on
}

} // namespace

const ParameterTable& falcon_parameters() {
    static const ParameterTable table{"falcon", "Falcon", falcon_rows()};
    return table;
}

} // namespace murmuration
