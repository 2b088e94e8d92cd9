#include "sim/view_table.hpp"

#include "murmuration/core/snapshot.hpp"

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

// The choices are in the order of the enumerations in scene/view_options.hpp.
std::vector<Parameter> view_rows() {
    // clang-format off
    // key, symbol, unit, default, valid range, slider range, group, help
    return {
        view_choice("theme", "Picture", "A landscape at dusk, or plain white for figures.",
                    {"dusk", "light"}),
        view_choice("colour", "Picture", "The figure by which the birds are coloured.",
                    {"natural", "bank", "speed", "deviation", "centrality", "density", "flock",
                     "turn_rate", "periphery"}),
        {"bird_size", "", "", 1.0, {0.01, 100}, {0.3, 5}, "Picture",
         "Scales the birds as drawn; the model is not affected."},
        {"draw_limit", "", "birds", std::int64_t{0}, {0, max_birds}, {0, 300'000}, "Picture",
         "Of a larger flock, an even sample of this size is drawn. With 0, only a window without "
         "a graphics card has a limit."},
        view_choice("camera", "Camera",
                    "Round the flock, on the ground, behind a bird, in a bird's place, or "
                    "straight above.", {"orbit", "ground", "chase", "bird", "above"}),
        {"azimuth", "", "°", 90.0, {-360, 360}, {-180, 180}, "Camera",
         "The direction of the view, anticlockwise from +x. The sun sets at 108°."},
        {"elevation", "", "°", -13.0, {-89, 89}, {-89, 89}, "Camera",
         "How far the orbiting camera is above the flock; below 0 it looks up."},
        {"zoom", "", "", 1.0, {0.01, 100}, {0.2, 10}, "Camera",
         "At 1 the flock fits the picture; at 2 it looks twice as large."},
        {"field_of_view", "", "°", 42.0, {1, 140}, {15, 100}, "Camera",
         "The angle that the shorter side of the picture takes in."},
        {"drift", "", "°/s", 0.0, {-360, 360}, {-20, 20}, "Camera",
         "Turns the camera steadily round the flock."},
        view_overlay("boundary", true, "Draws the edge of the roost, or the boids' sphere."),
        view_overlay("box", false, "Draws the box along the flock's principal axes."),
        view_overlay("path", false, "Draws the path of the flock's centre in the last minute."),
        view_overlay("trails", false, "Draws the recent paths of a sample of the birds."),
        {"trail_time", "", "s", 1.5, {0.01, 150}, {0.2, 10}, "Overlays",
         "How far back the trails reach."},
        {"birds_per_click", "", "", std::int64_t{50}, {1, 100'000}, {1, 2000}, "Window",
         "How many birds a click adds or removes."},
        {"ui_scale", "", "", 1.0, {0.5, 4}, {0.75, 2}, "Window",
         "The size of text and controls, on top of the display's own scale."},
        {"frame_limit", "", "1/s", std::int64_t{0}, {0, 1000}, {0, 240}, "Window",
         "The most frames drawn in a second. 0 follows the display on a graphics card, and is 33 "
         "where the processor draws."},
        {"plots", "", "", std::string("polarisation,nnd,speed"), {}, {}, "Plots",
         "The metrics that the window plots, separated by commas."},
        {"plot_duration", "", "s", 60.0, {0.5, 6000}, {5, 600}, "Plots",
         "How far back the plots reach."},
        view_choice("plot_scope", "Plots",
                    "Whether the window measures the largest flock or all birds.",
                    {"largest", "all"}),
        {"kiosk_birds", "", "", std::int64_t{20'000}, {1, max_birds}, {1000, 100'000}, "Kiosk",
         "The most birds that the kiosk holds."},
        {"kiosk_idle", "", "s", 15.0, {0.1, 86'400}, {5, 120}, "Kiosk",
         "After this long without input, the kiosk's camera moves by itself."},
        {"kiosk_reset", "", "s", 90.0, {0.5, 86'400}, {20, 600}, "Kiosk",
         "After this long without input, the kiosk returns to its preset."},
    };
    // clang-format on
}

} // namespace

const ParameterTable& view_parameters() {
    static const ParameterTable table{"view", "View", view_rows()};
    return table;
}

} // namespace murmuration
