#include "environment/wind/wind.hpp"

namespace murmuration {

namespace {

std::vector<Parameter> wind_rows() {
    // clang-format off
    // key, symbol, unit, default, valid range, slider range, group, help
    return {
        {"speed", "", "m/s", 0.0, {0, 100}, {0, 8}, "Wind",
         "The steady wind. StarDisplay and Flock2 birds feel it through their airspeed."},
        {"direction", "", "°", 0.0, {-360, 360}, {-180, 180}, "Wind",
         "Where the wind blows to, anticlockwise from +x."},
        {"gust_speed", "", "m/s", 0.0, {0, 100}, {0, 4}, "Gusts",
         "Root mean square speed of the gusts; 0 switches them off."},
        {"gust_size", "", "m", 120.0, {1, 100000}, {30, 500}, "Gusts",
         "The gusts' middle wavelength; they span half to twice this."},
        {"gust_time", "", "s", 20.0, {0.1, 10000}, {3, 60}, "Gusts",
         "The gusts' middle period, for someone who drifts with the wind."},
        {"gust_vertical", "", "", 1.0, {0, 100}, {0, 2}, "Gusts",
         "Scales the gusts' vertical part; 1 is the same as in any other direction."},
    };
    // clang-format on
}

} // namespace

const ParameterTable& wind_parameters() {
    static const ParameterTable table{"wind", "Wind", wind_rows()};
    return table;
}

} // namespace murmuration
