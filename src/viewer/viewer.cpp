#include "viewer/viewer.hpp"

#include "murmuration/core/error.hpp"
#include "platform/interruption.hpp"
#include "platform/system_limits.hpp"
#include "viewer/input/actions.hpp"
#include "viewer/input/kiosk_timer.hpp"
#include "viewer/input/pointer.hpp"
#include "viewer/input/shortcuts.hpp"
#include "viewer/input/tour_actions.hpp"
#include "viewer/panels/panels.hpp"
#include "viewer/session/plot_choice.hpp"
#include "viewer/window/capture.hpp"
#include "viewer/window/frame_clock.hpp"
#include "viewer/window/imgui_host.hpp"
#include "viewer/window/status_file.hpp"

#include <glad/gl.h>
#include <utility>

namespace murmuration {
namespace {

constexpr double software_frame_rate = 33; // leaves the processor time to simulate
constexpr double resting_poll = 0.05;      // s between looks at the other threads

void scissor_to(const Area& area, int framebuffer_height) {
    glScissor(static_cast<GLint>(area.left), framebuffer_height - static_cast<GLint>(area.bottom),
              static_cast<GLsizei>(area.width()), static_cast<GLsizei>(area.height()));
}

/// The window's loop. It draws only while something changes.
class Viewer {
public:
    explicit Viewer(const ViewerOptions& options)
        : window_(options.kiosk), host_(window_),
          work_(options.settings, renderer_.is_software() ? software_draw_limit : 0),
          capture_(work_.session.notices) {
        work_.threads = options.threads;
        work_.kiosk = options.kiosk;
        work_.home = options.opener;
        work_.ui.keeps_names = status_file_.is_wanted();
        work_.session.open(options.opener);
        show_hint(work_);
        window_.set_vsync(!renderer_.is_software());
        // A little above the display's rate, so that this only bites where vsync does not work.
        usual_frame_rate_ =
            renderer_.is_software() ? software_frame_rate : 1.1 * window_.refresh_rate();
    }

    void run() {
        while (!work_.requests.quit && !window_.is_closing() && !interruption_.requested()) {
            const double now = wall_clock();
            const bool minimised = window_.is_minimised();
            if (std::exchange(work_.minimised, minimised) != minimised) {
                window_.damaged = true;
                status_file_.report(work_, true, false);
            }
            take_in_changes(now);
            if (minimised || !clock_.wants_frame(now)) {
                clock_.rest();
                window_.wait(minimised ? 4 * resting_poll : resting_poll);
                continue;
            }
            draw_frame(now);
            const auto limit = static_cast<double>(work_.session.view().integer("frame_limit"));
            const double next = clock_.next_frame(limit > 0 ? limit : usual_frame_rate_);
            do {
                window_.wait(next - wall_clock());
            } while (wall_clock() < next);
        }
    }

private:
    void take_in_changes(double now) {
        Session& session = work_.session;
        const bool has_input = !window_.input.empty();
        if (work_.kiosk) {
            kiosk_timer_.update(work_, has_input, now);
        }
        if (!window_.dropped.empty()) {
            open_files(work_, std::exchange(window_.dropped, {}));
        }
        const bool changed = session.update(attention_of(work_), now);
        if (!session.status().info && !session.status().busy && !session.notices.shown().empty()) {
            throw InputError(session.notices.shown().back().notice.text);
        }
        follow_tour(work_);

        const bool hint_ended = work_.hint_until > 0 && now > work_.hint_until;
        work_.hint_until = hint_ended ? 0 : work_.hint_until;
        const bool captured = capture_.collect();
        const bool damaged = std::exchange(window_.damaged, false);
        if (has_input) {
            clock_.stay_awake(now, FrameClock::tooltip_time);
        } else if (changed || captured || damaged || hint_ended || session.is_running() ||
                   session.camera.is_moving() || work_.filmed) {
            clock_.stay_awake(now, 0);
        }
    }

    void draw_frame(double now) {
        Session& session = work_.session;
        const auto [width, height] = window_.framebuffer_size();
        if (!ImGui::IsAnyMouseDown()) { // a slider must not move away under the hand
            host_.set_scale(work_.ui,
                            fitting_scale(window_.display_scale(), session.view().real("ui_scale"),
                                          width, height));
        }
        const bool keyboard_is_taken = ImGui::GetIO().WantTextInput || work_.dialog.is_shown();
        for (const KeyPress& press : host_.begin_frame()) {
            press_key(work_, press, keyboard_is_taken);
            status_file_.note(press);
        }
        pointer_.update(work_);
        work_.layout = lay_out(work_, static_cast<float>(width), static_cast<float>(height));
        const Area& picture = work_.layout.picture;
        session.camera.update(session.scene,
                              {width, height, picture.left, picture.top,
                               static_cast<float>(width) - picture.right,
                               static_cast<float>(height) - picture.bottom},
                              clock_.begin_frame(now));
        draw_picture(height);
        capture_picture(width, height, now);

        work_.frames_a_second = clock_.frames_a_second();
        if (!session.is_running()) {
            work_.frames_a_second.reset();
        }
        work_.full_screen = window_.is_full_screen();
        draw_panels(work_);
        host_.end_frame();
        window_.swap();

        if (std::exchange(work_.requests.full_screen, false)) {
            window_.toggle_full_screen();
        }
        const std::string& name = session.info().name;
        window_.set_title(name.empty() ? "Murmuration" : name + " – Murmuration");
        status_file_.report(work_, !clock_.wants_frame(now), !window_.input.empty());
    }

    /// Without a graphics card every pixel counts, so the panels' ground is cleared, not blended,
    /// and nothing is drawn behind them.
    void draw_picture(int height) {
        const ImVec4 ground = ImGui::ColorConvertU32ToFloat4(palette::panel);
        glEnable(GL_SCISSOR_TEST);
        scissor_to(work_.layout.picture, height);
        work_.drawn = renderer_.draw(work_.session.scene, work_.session.camera.lens());
        glEnable(GL_SCISSOR_TEST);
        glClearColor(ground.x, ground.y, ground.z, 1);
        for (const Area& area : {work_.layout.sidebar, work_.layout.plots}) {
            if (!area.is_empty()) {
                scissor_to(area, height);
                glClear(GL_COLOR_BUFFER_BIT);
            }
        }
        glDisable(GL_SCISSOR_TEST);
    }

    void capture_picture(int width, int height, double now) {
        const Area& area = work_.layout.picture;
        if (work_.kiosk || area.is_empty()) {
            return;
        }
        const auto area_width = static_cast<int>(area.width());
        const auto area_height = static_cast<int>(area.height());
        const auto picture = [&] {
            return crop(read_pixels(width, height), static_cast<int>(area.left),
                        static_cast<int>(area.top), area_width, area_height);
        };
        if (std::exchange(work_.requests.screenshot, false)) {
            capture_.save_screenshot(picture());
        }
        if (std::exchange(work_.requests.film, false)) {
            if (capture_.filmed(now)) {
                capture_.stop_film();
            } else {
                capture_.start_film(area_width, area_height, now);
            }
        }
        if (capture_.wants_picture(now)) {
            capture_.add_picture(picture(), now);
        }
        work_.filmed = capture_.filmed(now);
    }

    Interruption interruption_; // first, so that a second signal cannot cut a film or a save short
    NativeWindow window_;
    Renderer renderer_;
    ImguiHost host_;
    Workspace work_;
    Capture capture_;
    Pointer pointer_;
    KioskTimer kiosk_timer_;
    FrameClock clock_;
    StatusFile status_file_;
    double usual_frame_rate_ = software_frame_rate;
};

} // namespace

void run_viewer(const ViewerOptions& options) {
    parse_plots(options.settings.text("view.plots"));
    require_threads_to_draw(options.threads);
    Viewer(options).run();
}

} // namespace murmuration
