#include "search/selection.hpp"

#include "core/parallel.hpp"

#include <algorithm>
#include <numeric>

namespace murmuration {
namespace {

using Points = std::span<SortPoint>;

constexpr std::size_t long_list = 8192;

/// Returns the number of points for which `goes_first` holds.
template <class Predicate>
std::size_t partition_points(Points points, const Predicate& goes_first) {
    std::size_t front = 0;
    for (SortPoint& slot : points) {
        const SortPoint point = slot;
        slot = points[front];
        points[front] = point;
        front += static_cast<std::size_t>(goes_first(point));
    }
    return front;
}

void quickselect(Points points, std::size_t axis, std::size_t cut) {
    const auto at = [axis](const SortPoint& point) { return point.at[axis]; };
    for (int round = 0; cut > 0 && cut < points.size(); ++round) {
        if (round == 40) { // unlucky pivots
            std::ranges::nth_element(points, points.begin() + static_cast<std::ptrdiff_t>(cut), {},
                                     at);
            return;
        }
        const float a = at(points[points.size() / 4]);
        const float b = at(points[points.size() / 2]);
        const float c = at(points[points.size() * 3 / 4]);
        const float pivot = std::max(std::min(a, b), std::min(std::max(a, b), c));
        std::size_t lower =
            partition_points(points, [&](const SortPoint& point) { return at(point) < pivot; });
        if (lower == 0) { // the pivot is the least, so take it and its equals
            lower = std::min(cut, partition_points(points, [&](const SortPoint& point) {
                                 return at(point) <= pivot;
                             }));
        }
        points = lower > cut ? points.first(lower) : points.subspan(lower);
        cut -= lower > cut ? 0 : lower;
    }
}

/// Two values that very likely enclose the one at the cut, from a sample (Floyd & Rivest 1975).
std::array<float, 2> bracket(Points points, std::size_t axis, std::size_t cut) {
    constexpr std::size_t margin = 20;
    std::array<float, 256> sample{};
    for (std::size_t i = 0; i < sample.size(); ++i) {
        sample[i] = points[i * points.size() / sample.size()].at[axis];
    }
    std::ranges::sort(sample);
    const std::size_t middle =
        std::clamp(cut * sample.size() / points.size(), margin, sample.size() - 1 - margin);
    return {sample[middle - margin], sample[middle + margin]};
}

/// Sorts the points into those below, within and above the limits. Returns where each class ends.
std::array<std::size_t, 3> split_in_three(Points points, Points spare, std::size_t axis,
                                          std::array<float, 2> limits, int threads) {
    constexpr std::size_t max_runs = 64;
    const std::size_t grain = std::max<std::size_t>(2048, points.size() / max_runs + 1);
    std::array<std::size_t, 3 * max_runs + 1> starts{}; // by class, then by run
    parallel_runs(points.size(), grain, threads, [&](std::size_t begin, std::size_t end) {
        const Points run = spare.subspan(begin, end - begin);
        std::ranges::copy(points.subspan(begin, end - begin), run.begin());
        const std::size_t not_above = partition_points(
            run, [&](const SortPoint& point) { return point.at[axis] <= limits[1]; });
        const std::size_t below =
            partition_points(run.first(not_above),
                             [&](const SortPoint& point) { return point.at[axis] < limits[0]; });
        starts[begin / grain] = below;
        starts[max_runs + begin / grain] = not_above - below;
        starts[2 * max_runs + begin / grain] = run.size() - not_above;
    });
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), std::size_t{0});
    parallel_runs(points.size(), grain, threads, [&](std::size_t begin, std::size_t /*end*/) {
        const SortPoint* from = &spare[begin];
        for (std::size_t part = begin / grain; part < 3 * max_runs; part += max_runs) {
            const std::size_t count = starts[part + 1] - starts[part];
            std::copy_n(from, count, points.data() + starts[part]);
            from += count;
        }
    });
    return {starts[max_runs], starts[2 * max_runs], points.size()};
}

} // namespace

void select_lowest(Points points, Points spare, std::size_t axis, std::size_t cut, int threads) {
    while (points.size() >= long_list) {
        std::size_t begin = 0;
        std::size_t end = points.size();
        for (const std::size_t border :
             split_in_three(points, spare, axis, bracket(points, axis, cut), threads)) {
            begin = border <= cut ? border : begin;
            end = border > cut ? std::min(end, border) : end;
        }
        if (end - begin > points.size() * 7 / 8) {
            break; // mostly equal values
        }
        points = points.subspan(begin, end - begin);
        cut -= begin;
    }
    quickselect(points, axis, cut);
}

} // namespace murmuration
