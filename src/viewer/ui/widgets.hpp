#pragma once

#include "viewer/ui/text.hpp"

#include <cstdint>
#include <optional>

namespace murmuration {

// A widget's `name` is its id, and what the status file calls it.

enum class Look : std::uint8_t { plain, quiet, chosen };
enum class Icon : std::uint8_t { play, pause, step, restart, help, close };

/// A widget that draws nothing. True when it is pressed.
bool touch_area(Ui& ui, const std::string& name, ImVec2 size);
/// A size of 0 fits the label.
bool button(Ui& ui, const std::string& name, std::string_view label, Look look = Look::plain,
            ImVec2 size = {0, 0});
bool icon_button(Ui& ui, const std::string& name, Icon icon, float side);
/// True when it is flipped.
bool toggle(Ui& ui, const std::string& name, bool on);
/// A thin slider over places from 0 to 1, with an optional notch. Gives the place while dragged.
std::optional<float> slider(Ui& ui, const std::string& name, float place, float width, ImU32 fill,
                            std::optional<float> notch = {});
/// Gives what was typed, once the user has left the field or pressed Enter.
std::optional<std::string> typed_field(Ui& ui, const std::string& name, const std::string& shown,
                                       float width);
/// Edits `text` in place. True on Enter.
bool text_field(Ui& ui, const std::string& name, std::string& text, float width,
                const char* hint = "");

/// If true, list the entries with menu_entry() and call ImGui::EndPopup().
bool begin_menu(Ui& ui, const std::string& name, std::string_view shown, float width,
                Look look = Look::plain);
bool menu_entry(Ui& ui, const std::string& name, std::string_view label, bool chosen);

/// A heading that opens and closes what follows. True while open.
bool fold(Ui& ui, const std::string& name, std::string_view label, bool open_at_first,
          bool marked = false);

/// A window that fills the area, with no background of its own. End it with ImGui::End().
void begin_pane(const char* name, const Area& area, ImVec2 padding);
/// A rounded window that fits its content, with its `pivot` at `place`. End it likewise.
void begin_card(const char* name, ImVec2 place, ImVec2 pivot, ImVec2 padding,
                ImGuiWindowFlags more_flags = 0);

} // namespace murmuration
