#include "models/flock2/parameters.hpp"

namespace murmuration::flock2 {
namespace {

double speed_of_balance(const Section& section) {
    const Parameters p(section);
    return p.drag_factor > 0
               ? std::clamp(std::sqrt(p.thrust / p.drag_factor), p.min_speed, p.max_speed)
               : p.max_speed;
}

double lift_at_balance(const Section& section) {
    return Parameters(section).lift_factor * std::pow(speed_of_balance(section), 2);
}

} // namespace

ParameterTable parameter_table() {
    return {"flock2",
            "Flock2",
            own_rows_first(rows_of<Parameters>(), 5),
            {{"cruise speed", "s0", "m/s", "Flight",
              "The speed of level flight, at which the drag equals the thrust.", speed_of_balance},
             {"cruise lift", "L0", "N", "Flight",
              "The lift at that speed. Level flight needs the weight, m g.", lift_at_balance}},
            check_speeds};
}

} // namespace murmuration::flock2
