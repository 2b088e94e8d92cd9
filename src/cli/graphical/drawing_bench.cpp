#include "cli/drawing_bench.hpp"

#include "platform/system_limits.hpp"
#include "render/drawing_benchmark.hpp"

#include <fmt/core.h>

namespace murmuration {

std::function<BenchRow(const Snapshot&)> drawing_bench() {
    return [](const Snapshot& snapshot) {
        require_threads_to_draw(1);
        const DrawingTimes times = time_drawing(snapshot, 1280, 720);
        return BenchRow{.name = fmt::format("{} drawn on {}", times.birds_drawn, times.device),
                        .birds = snapshot.size(),
                        .bytes_per_bird =
                            times.bytes_uploaded / static_cast<double>(times.birds_drawn),
                        .milliseconds = times.milliseconds,
                        .draw_calls = times.draw_calls};
    };
}

} // namespace murmuration
