#include "viewer/ui/ui.hpp"

#include "core/embedded.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace murmuration {
namespace {

// First and last code points, ending in 0 as ImGui wants them.
constexpr std::array<ImWchar, 21> wide_glyphs{0x0020, 0x017F, // Latin
                                              0x0370, 0x03FF, // Greek
                                              0x0400, 0x045F, // Cyrillic, for file names
                                              0x1D62, 0x1D6A, // subscripts
                                              0x2010, 0x2044, // punctuation
                                              0x2070, 0x209C, // superscripts and subscripts
                                              0x2190, 0x2195, // arrows
                                              0x21BA, 0x21BB, // round arrows
                                              0x2202, 0x2265, // mathematics
                                              0x2713, 0x2713, // tick
                                              0};
constexpr std::array<ImWchar, 5> narrow_glyphs{0x0020, 0x00FF, 0x2010, 0x2026, 0};

ImFont* add_font(std::string_view file, float size, const ImWchar* glyphs) {
    const std::string_view bytes =
        std::ranges::find(embedded_fonts(), file, &EmbeddedFile::path)->content;
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = size < 24 ? 2 : 1;
    config.RasterizerMultiply = 1.15F; // light on dark looks thin otherwise
    return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
        const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()), size, &config, glyphs);
}

void set_colours(ImGuiStyle& style) {
    const auto paint = [&](ImU32 colour, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) {
            style.Colors[part] = ImGui::ColorConvertU32ToFloat4(colour);
        }
    };
    paint(palette::text, {ImGuiCol_Text});
    paint(palette::dim, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabActive});
    paint(palette::panel, {ImGuiCol_WindowBg});
    paint(palette::card, {ImGuiCol_PopupBg});
    paint(palette::clear, {ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_NavHighlight});
    paint(palette::rule, {ImGuiCol_Border, ImGuiCol_Separator});
    paint(palette::field, {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Header});
    paint(palette::hovered,
          {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered,
           ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive, ImGuiCol_ScrollbarGrab});
    paint(palette::faint,
          {ImGuiCol_ButtonActive, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_TextSelectedBg});
    paint(palette::accent, {ImGuiCol_CheckMark});
    paint(IM_COL32(8, 9, 14, 130), {ImGuiCol_ModalWindowDimBg});
}

} // namespace

void Ui::set_scale(float scale) {
    scale_ = scale;
    ImGui::GetIO().Fonts->Clear();
    regular = add_font("Inter-Regular.otf", px(16), wide_glyphs.data());
    strong = add_font("Inter-SemiBold.otf", px(16), wide_glyphs.data());
    small = add_font("Inter-Regular.otf", px(14), wide_glyphs.data());
    large = add_font("Inter-SemiBold.otf", px(23), narrow_glyphs.data());

    ImGuiStyle& style = ImGui::GetStyle();
    style = ImGuiStyle();
    style.WindowPadding = {12, 10};
    style.FramePadding = {8, 5};
    style.ItemSpacing = {6, 6};
    style.ItemInnerSpacing = {8, 4};
    style.WindowRounding = style.PopupRounding = 8;
    style.FrameRounding = style.ChildRounding = 5;
    style.ScrollbarSize = 9;
    style.WindowBorderSize = 0;
    style.WindowMinSize = {8, 8};
    style.ScaleAllSizes(scale);
    set_colours(style);
}

float Ui::px(float length) const {
    return std::round(length * scale_);
}

void Ui::name_item(std::string_view name) {
    if (!keeps_names) {
        return;
    }
    const Area area = last_item_area();
    const ImVec2 centre = area.centre();
    if (ImGui::IsRectVisible(centre, {centre.x + 1, centre.y + 1})) {
        name_area(name, area);
    }
}

void Ui::name_area(std::string_view name, const Area& area) {
    if (keeps_names) {
        named[std::string(name)] = area;
    }
}

} // namespace murmuration
