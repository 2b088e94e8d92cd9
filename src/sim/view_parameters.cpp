#include "sim/view_parameters.hpp"

#include "murmuration/core/snapshot.hpp"
#include "sim/window_parameters.hpp"

namespace murmuration {
namespace {

Parameter view_choice(std::string_view key, std::string_view group, std::string_view help,
                      const std::vector<std::string_view>& choices) {
    return {.key = key,
            .default_value = std::string(choices.front()),
            .group = group,
            .help = help,
            .choices = choices};
}

Parameter view_overlay(std::string_view key, bool shown, std::string_view help) {
    return {.key = key, .default_value = shown, .group = "Overlays", .help = help};
}

// The choices are in the order of the enumerations in render/view_options.hpp.
std::vector<Parameter> picture_parameters() {
    return {
        view_choice("theme", "Picture", "A landscape at dusk, or plain white for figures.",
                    {"dusk", "light"}),
        view_choice("colour", "Picture", "The figure by which the birds are coloured.",
                    {"natural", "bank", "speed", "deviation", "centrality", "density", "flock",
                     "turn_rate", "periphery"}),
        {"bird_size",
         "",
         "",
         1.0,
         {0.01, 100},
         {0.3, 5},
         "Picture",
         "Scales the birds as drawn; the model is not affected."},
        {"draw_limit",
         "",
         "birds",
         std::int64_t{0},
         {0, max_birds},
         {0, 300'000},
         "Picture",
         "Of a larger flock, an even sample of this size is drawn. With 0, only a window "
         "without a graphics card has a limit."},
        view_choice("camera", "Camera",
                    "Round the flock, on the ground, behind a bird, in a bird's place, or "
                    "straight above.",
                    {"orbit", "ground", "chase", "bird", "above"}),
        {"azimuth",
         "",
         "°",
         90.0,
         {-360, 360},
         {-180, 180},
         "Camera",
         "The direction of the view, anticlockwise from +x. The sun sets at 108°."},
        {"elevation",
         "",
         "°",
         -13.0,
         {-89, 89},
         {-89, 89},
         "Camera",
         "How far the orbiting camera is above the flock; below 0 it looks up."},
        {"zoom",
         "",
         "",
         1.0,
         {0.01, 100},
         {0.2, 10},
         "Camera",
         "At 1 the flock fits the picture; at 2 it looks twice as large."},
        {"field_of_view",
         "",
         "°",
         42.0,
         {1, 140},
         {15, 100},
         "Camera",
         "The angle that the shorter side of the picture takes in."},
        {"drift",
         "",
         "°/s",
         0.0,
         {-360, 360},
         {-20, 20},
         "Camera",
         "Turns the camera steadily round the flock."},
        view_overlay("boundary", true, "Draws the edge of the roost, or the boids' sphere."),
        view_overlay("box", false, "Draws the box along the flock's principal axes."),
        view_overlay("path", false, "Draws the path of the flock's centre in the last minute."),
        view_overlay("trails", false, "Draws the recent paths of a sample of the birds."),
        {"trail_time",
         "",
         "s",
         1.5,
         {0.01, 150},
         {0.2, 10},
         "Overlays",
         "How far back the trails reach."},
    };
}

} // namespace

const ParameterTable& view_parameters() {
    static const ParameterTable table = [] {
        ParameterTable view{"view", "View", picture_parameters()};
        for (const Parameter& parameter : window_parameters()) {
            view.parameters.push_back(parameter);
        }
        return view;
    }();
    return table;
}

} // namespace murmuration
