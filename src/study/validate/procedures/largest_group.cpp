// The size and shape of the largest group, in which each bird is joined to those of its 10 nearest
// that are within 6 m.
#include "measure/geometry.hpp"
#include "measure/groups.hpp"
#include "search/point_index.hpp"
#include "study/validate/procedure.hpp"

namespace murmuration {
namespace {

std::vector<Vec3> largest_group_of(const std::vector<Vec3>& position, int threads) {
    constexpr float reach = 6; // m
    DisjointSets sets(position.size());
    PointIndex(position, threads)
        .for_each_nearest(
            10, [&](std::size_t i, std::span<const Neighbour> nearest, std::size_t /*seen*/) {
                for (const Neighbour& other : nearest) {
                    if (other.distance_squared <= square(reach)) {
                        sets.join(static_cast<std::uint32_t>(i), other.index);
                    }
                }
            });
    const Groups groups = groups_in(sets);
    std::vector<Vec3> members;
    for (std::size_t i = 0; i < position.size(); ++i) {
        if (groups.of_bird[i] == 0) {
            members.push_back(position[i]);
        }
    }
    return members;
}

/// The standard deviations along the principal axes, rising.
Vec3d principal_spreads(const std::vector<Vec3>& points) {
    if (points.empty()) {
        return Vec3d{NAN};
    }
    const Vec3d centre = centre_of(points);
    const auto [shortest, middle, longest] = principal_axes(points, centre).axis;
    Vec3d squares{0};
    for (const Vec3& point : points) {
        const Vec3d offset = Vec3d(point) - centre;
        const Vec3d along{glm::dot(offset, shortest), glm::dot(offset, middle),
                          glm::dot(offset, longest)};
        squares += along * along;
    }
    return glm::sqrt(squares / static_cast<double>(points.size()));
}

} // namespace

TrialResult run_largest_group(const Trial& trial, int threads) {
    std::map<std::string, std::vector<double>> series;
    const auto survey = [&](const Snapshot& snapshot) {
        const std::vector<Vec3> members = largest_group_of(snapshot.position, threads);
        const Vec3d spread = principal_spreads(members);
        series["group_share"].push_back(static_cast<double>(members.size()) /
                                        static_cast<double>(snapshot.size()));
        series["long_over_middle"].push_back(spread.z / spread.y);
        series["long_over_short"].push_back(spread.z / spread.x);
    };
    TrialResult result = fly(trial, threads, {.each_sample = survey});
    result.series.merge(series);
    return result;
}

} // namespace murmuration
