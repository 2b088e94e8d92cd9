#include "viewer/panels/plots.hpp"
#include "viewer/ui/chart.hpp"

#include <fmt/format.h>

namespace murmuration {
namespace {

void histogram(const Ui& ui, const Area& area, const Curve& curve, std::string_view unit,
               std::optional<double> level = {}) {
    const Range x{curve.x.front() - curve.bin_width / 2, curve.x.back() + curve.bin_width / 2};
    const Range floor{0, level.value_or(0)};
    const LiveChart chart(ui, area, x, unit, extent_of(curve.y, floor).value_or(floor));
    chart.grid();
    chart.bars(curve.x, curve.y, curve.bin_width);
    if (level) {
        chart.level(*level);
    }
}

void correlation_plot(const Ui& ui, const Area& area, const Curve& curve) {
    const LiveChart chart(ui, area, {0, curve.x.back()}, "m", {-1, 1}, true);
    chart.grid();
    chart.level(0);
    chart.line(curve.x, curve.y, palette::curve);
}

/// A remark at the right end of the title line.
void plot_caption(const Ui& ui, const Area& area, const std::string& text) {
    paint_text(ui.small, {area.right - ui.px(20), area.top - ui.px(18)}, palette::dim, text,
               {1, 0});
}

void spectrogram_plot(Workspace& work, const Area& area) {
    const Spectrogram& spectrogram = work.session.spectrum()->spectrogram;
    const ImTextureID picture = work.spectrogram.of(work.session.spectrum());
    plot_caption(work.ui, area, "Hz; 40 dB");
    const LiveChart chart(work.ui, area,
                          {spectrogram.frames.front().time, spectrogram.frames.back().time}, "s",
                          {0, spectrogram.bin_width * (spectrum_bins - 1)}, true);
    ImGui::GetWindowDrawList()->AddImage(picture, chart.inside().min(), chart.inside().max(),
                                         {0, 1}, {1, 0});
}

void spectral_energy_plot(const Ui& ui, const Area& area, const SpectralEnergy& energy) {
    plot_caption(ui, area, fmt::format("rad²/s², {} peaks", energy.peaks.size()));
    const LiveChart chart(ui, area, {energy.time.front(), energy.time.back()}, "s",
                          extent_of(energy.smoothed).value_or(Range{}));
    chart.grid();
    chart.line(energy.time, energy.trend, palette::faint);
    chart.line(energy.time, energy.smoothed, palette::curve);
    for (const std::size_t peak : energy.peaks) {
        chart.dot(energy.time[peak], energy.smoothed[peak], palette::accent);
    }
}

void spectral_plot(Workspace& work, std::string_view key, const Area& area) {
    const auto& spectrum = work.session.spectrum();
    if (work.session.is_recording()) {
        paint_plot_note(work.ui, area, "Only of a simulation");
    } else if (!spectrum || spectrum->spectrogram.frames.size() < 2) {
        paint_plot_note(work.ui, area, fmt::format("Waiting for {} steps", spectrum_window));
    } else if (key == "spectrogram") {
        spectrogram_plot(work, area);
    } else {
        spectral_energy_plot(work.ui, area, spectrum->energy);
    }
}

} // namespace

void draw_curve(Workspace& work, std::string_view key, const Area& area) {
    if (key.starts_with("spectr")) {
        spectral_plot(work, key, area);
        return;
    }
    const Curves& curves = work.session.measurement().curves;
    const Curve& curve = key == "nnd_histogram" ? curves.nnd
                         : key == "correlation" ? curves.correlation
                                                : curves.bearing;
    if (curve.x.size() < 2) {
        paint_plot_note(work.ui, area, "No curve for these birds");
    } else if (&curve == &curves.nnd) {
        plot_caption(work.ui, area, "1/m");
        histogram(work.ui, area, curve, "m");
    } else if (&curve == &curves.bearing) {
        plot_caption(work.ui, area, "by cosine");
        histogram(work.ui, area, curve, "", 1);
    } else {
        correlation_plot(work.ui, area, curve);
    }
}

} // namespace murmuration
