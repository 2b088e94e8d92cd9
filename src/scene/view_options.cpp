#include "scene/view_options.hpp"

#include "murmuration/core/vec.hpp"
#include "sim/view_table.hpp"

#include <algorithm>

namespace murmuration {
namespace {

template <class Choice> Choice chosen(const Section& view, std::string_view key) {
    const auto& choices = view.parameter(key).choices;
    return static_cast<Choice>(std::ranges::find(choices, view.text(key)) - choices.begin());
}

} // namespace

ViewOptions::ViewOptions() : ViewOptions(Section(view_parameters())) {}

ViewOptions::ViewOptions(const Section& view)
    : theme(chosen<Theme>(view, "theme")), colouring(chosen<Colouring>(view, "colour")),
      bird_size(view.real("bird_size")),
      draw_limit(static_cast<std::size_t>(view.integer("draw_limit"))),
      camera(chosen<CameraMode>(view, "camera")), azimuth(to_radians(view.number("azimuth"))),
      elevation(to_radians(view.number("elevation"))), zoom(view.real("zoom")),
      field_of_view(to_radians(view.number("field_of_view"))),
      drift(to_radians(view.number("drift"))), boundary(view.flag("boundary")),
      box(view.flag("box")), path(view.flag("path")), trails(view.flag("trails")),
      trail_time(view.real("trail_time")) {}

} // namespace murmuration
