#include "viewer/panels/panels.hpp"

namespace murmuration {
namespace {

bool file_action(Ui& ui, const std::string& name, std::string_view label, std::string_view note) {
    const bool pressed =
        button(ui, name, label, Look::plain, {ImGui::GetContentRegionAvail().x, ui.px(28)});
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ui.px(3));
    paragraph(ui.small, palette::dim, note);
    ImGui::Dummy({0, 0});
    return pressed;
}

} // namespace

void draw_file_tab(Workspace& work) {
    Ui& ui = work.ui;
    for (const FilePurpose& purpose : file_purposes) {
        if (purpose.saved_form && work.session.is_recording()) {
            continue;
        }
        const std::string title(purpose.title);
        if (file_action(ui, "file:" + std::string(purpose.name), title + "…", purpose.note)) {
            work.dialog.show(purpose);
        }
    }
    if (file_action(ui, "file:screenshot", "Screenshot (S)", "A PNG in the working folder.")) {
        work.requests.screenshot = true;
    }
    if (file_action(ui, "file:film", work.filmed ? "Stop the film (V)" : "Record a film (V)",
                    "An MP4 in the working folder; it needs ffmpeg.")) {
        work.requests.film = true;
    }
}

} // namespace murmuration
