#include "models/stardisplay/parameters.hpp"

#include "murmuration/core/error.hpp"

#include <fmt/format.h>

namespace murmuration::stardisplay {
namespace {

double cruise_lift(const Section& section) {
    return Parameters(section).exact_mass * gravity;
}

double cruise_drag(const Section& section) {
    return cruise_lift(section) / Parameters(section).exact_lift_drag_ratio;
}

double separation_width(const Section& section) {
    return Parameters(section).separation_width;
}

void check(const Section& section) {
    const Parameters p(section);
    if (p.separation_radius <= 2 * p.hard_sphere) {
        throw InputError(fmt::format(
            "stardisplay.separation_radius ({} m) must exceed twice stardisplay.hard_sphere ({} m)",
            p.exact_separation_radius, p.exact_hard_sphere));
    }
    if (p.exact_max_perception < p.exact_hard_sphere) {
        throw InputError(fmt::format(
            "stardisplay.max_perception ({} m) must be at least stardisplay.hard_sphere ({} m)",
            p.exact_max_perception, p.exact_hard_sphere));
    }
}

} // namespace

ParameterTable parameter_table() {
    return {
        "stardisplay",
        "StarDisplay",
        rows_of<Parameters>(),
        {{"cruise lift", "L0", "N", "Flight", "Lift at the cruise speed: the weight m g.",
          cruise_lift},
         {"cruise drag", "D0", "N", "Flight", "Drag at the cruise speed: L0/(CL/CD).", cruise_drag},
         {"thrust", "T0", "N", "Flight", "Constant, and equal to the drag at the cruise speed.",
          cruise_drag},
         {"separation width", "σ", "m", "Social forces",
          "The width of the Gaussian by which separation fades: (rsep - 2 rh)/sqrt(ln 100).",
          separation_width}},
        check};
}

} // namespace murmuration::stardisplay
