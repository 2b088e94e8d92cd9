#include "environment/regroup/regroup.hpp"

namespace murmuration {

namespace {

std::vector<Parameter> regroup_rows() {
    // clang-format off
    // key, symbol, unit, default, valid range, slider range, group, help
    return {
        {"strength", "", "m/s²", 0.0, {0, 100}, {0, 5}, "Regrouping",
         "How hard birds of smaller flocks steer towards the largest; 0 switches it off."},
        {"link_distance", "", "m", 6.0, {0.05, 1000}, {3, 20}, "Regrouping",
         "Birds in touching cubes of this size count as one flock."},
        {"ground_avoidance", "", "m/s²", 0.0, {0, 1000}, {0, 40}, "Ground",
         "The upward pull on a bird that is about to reach the ground; 0 switches it off."},
        {"ground_clearance", "", "m", 40.0, {0.1, 4000}, {10, 70}, "Ground",
         "That pull begins where a bird will be this near to the ground in one second."},
    };
    // clang-format on
}

} // namespace

const ParameterTable& regroup_parameters() {
    static const ParameterTable table{"regroup", "Regrouping", regroup_rows()};
    return table;
}

} // namespace murmuration
