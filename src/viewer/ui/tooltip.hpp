#pragma once

#include "viewer/ui/ui.hpp"

#include <string_view>

namespace murmuration {

/// Whether the pointer has rested on the last widget for long enough to want an explanation.
bool wants_tooltip();

/// Shows it at once. Any part may be empty.
void show_tooltip(const Ui& ui, std::string_view title, std::string_view body,
                  std::string_view footnote = {});

/// Both of the above.
void tooltip(const Ui& ui, std::string_view title, std::string_view body = {});

} // namespace murmuration
