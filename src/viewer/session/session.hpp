#pragma once

#include "scene/camera/camera_rig.hpp"
#include "scene/scene.hpp"
#include "viewer/session/history.hpp"
#include "viewer/session/notices.hpp"
#include "viewer/threads/feed.hpp"
#include "viewer/threads/playhead.hpp"

namespace murmuration {

/// What the panels show just now, which decides what is measured.
struct Attention {
    bool plots = true;
    bool all_metrics = false;
    bool minimised = false;
};

/// All that the window shows and the user can change, as the drawing thread knows it. It holds
/// nothing of OpenGL or of the panels, and no member waits for another thread.
class Session {
public:
    /// `settings` stand in until the first source is open, and hold the view of a recording.
    /// `default_draw_limit` holds where the view sets none; 0 draws all birds.
    Session(Settings settings, Threading threading, std::size_t default_draw_limit = 0);

    /// Simulates for about `budget` seconds at most, and measures, unless threads do that.
    void work(double budget);
    /// Takes in what the feed and the monitor have made. True if the picture needs drawing again.
    bool update(const Attention& attention, double now);

    void open(Feed::Opener opener);
    /// A refused value becomes a notice. The [view] section never reaches the simulation.
    void set(std::string_view key, const Value& value);
    /// The same for a value as the user typed it.
    void set_typed(std::string_view key, std::string text);
    /// The same for one number of a list of rows.
    void set_cell(std::string_view key, std::size_t row, std::size_t column, std::string text);
    /// Sets all of a section to its defaults.
    void reset_section(std::string_view name);
    void apply(Command command) { feed_.apply(std::move(command)); }
    void restart() { feed_.restart(); }
    void step();
    void seek(double time) { feed_.seek(time); }
    void set_paused(bool paused);
    void set_pace(double pace) { pace_ = pace; }
    void save(SavedForm form, const std::string& path);
    void export_history(const std::string& path);

    /// With the user's latest changes, even before the simulation has taken them up.
    const Settings& settings() const { return settings_; }
    /// Whether the value is in range and agrees with all the others.
    bool accepts(std::string_view key, const Value& value) const;
    const ViewSettings& view() const { return view_; }
    const Section& view_section() const { return settings_.section(ViewSettings::section); }
    const FeedStatus& status() const { return status_; }
    const SourceInfo& info() const { return *info_; }
    bool is_recording() const { return info_->timeline.has_value(); }
    bool is_paused() const { return paused_ || status_.at_end; }
    bool is_running() const { return !is_paused() && status_.failure.empty(); }
    double pace() const { return pace_; }
    /// Whether the source cannot keep the chosen pace.
    bool is_behind() const;
    /// Whether an order, such as the start of a huge flock, is taking long enough to notice.
    bool is_kept_waiting() const { return wall_clock() - last_answer_ > 0.5; }
    /// The run, as in Frame, that the scene holds.
    std::uint64_t shown_run() const { return shown_run_; }

    const std::vector<std::string>& plots() const { return plots_; }
    const History& history() const { return history_; }
    /// The newest one, without the values for each bird; its `values` are empty before the first.
    const Measurement& measurement() const { return measurement_; }
    /// Null while there is none.
    const std::shared_ptr<const SpectrumReading>& spectrum() const { return spectrum_; }

    Scene scene;
    CameraRig camera;
    Notices notices;

private:
    void take_status(const FeedStatus& status);
    void take_view(const Section& loaded);
    void take_changes(const Settings& before, const FeedStatus& status);
    void take_readings(MonitorNews news);
    void show(const Frame& frame);
    void direct_workers(const Attention& attention);
    void read_plots();

    Settings settings_;
    ViewSettings view_{view_section()};
    std::vector<std::string> plots_;
    std::size_t default_draw_limit_;
    Attention attention_;
    bool paused_ = false;
    double pace_ = 1;

    FeedStatus status_;
    std::shared_ptr<const SourceInfo> info_;
    bool settings_ahead_ = false; // of the simulation's, which have yet to be confirmed
    bool fresh_source_ = false;   // its first frame has yet to be shown
    double last_answer_ = wall_clock();
    Playhead playhead_;
    std::uint64_t shown_run_ = 0;
    std::uint64_t measured_jump_ = 0;
    History history_;
    Measurement measurement_;
    std::shared_ptr<const SpectrumReading> spectrum_;

    Monitor monitor_;
    Feed feed_;
};

} // namespace murmuration
