#pragma once

#include "viewer/ui/widgets.hpp"

namespace murmuration {

void paint_icon(const Ui& ui, Icon icon, ImVec2 centre, ImU32 colour);
/// It points down, or else to the right.
void paint_chevron(const Ui& ui, ImVec2 centre, bool down);

} // namespace murmuration
