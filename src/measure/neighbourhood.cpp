#include "measure/neighbourhood.hpp"

#include "core/mean.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <tuple>

namespace murmuration {

Neighbourhood::Neighbourhood(std::span<const Vec3> position, int threads)
    : position_(position), threads_(threads),
      known_(std::min(nearest_kept, std::max<std::size_t>(position.size(), 1) - 1)),
      index_(position, threads), nearest_(position.size()), site_of_(position.size()) {
    if (known_ > 0) {
        index_.for_each_nearest(
            known_, [&](std::size_t bird, std::span<const Neighbour> found, std::size_t) {
                std::copy(found.begin(), found.end(), nearest_[bird].begin());
            });
    }
    const bool has_heap =
        known_ == nearest_kept && std::any_of(nearest_.begin(), nearest_.end(), [](auto& found) {
            return found.back().distance_squared == 0;
        });
    if (has_heap) {
        merge_coincident_birds();
        return;
    }
    std::iota(site_of_.begin(), site_of_.end(), 0U);
    sites_.reserve(position.size());
    for (const Vec3& point : position) {
        sites_.push_back({point, 1});
    }
}

void Neighbourhood::merge_coincident_birds() {
    std::vector<std::uint32_t> order(position_.size());
    std::iota(order.begin(), order.end(), 0U);
    std::sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
        return std::tie(position_[a].x, position_[a].y, position_[a].z) <
               std::tie(position_[b].x, position_[b].y, position_[b].z);
    });
    std::vector<Vec3> points;
    for (const std::uint32_t bird : order) {
        if (points.empty() || points.back() != position_[bird]) {
            points.push_back(position_[bird]);
            sites_.push_back({position_[bird], 0});
        }
        ++sites_.back().birds;
        site_of_[bird] = static_cast<std::uint32_t>(sites_.size() - 1);
    }
    site_index_.emplace(points, threads_);
}

double Neighbourhood::nearest_distance(std::size_t bird) const {
    return known_ > 0 ? std::sqrt(nearest_[bird].front().distance_squared) : unknown;
}

float Neighbourhood::reach(std::size_t bird) const {
    return known_ > 0 ? std::sqrt(nearest_[bird][known_ - 1].distance_squared) : 0;
}

float Neighbourhood::link_distance() const {
    std::vector<float> squared(nearest_.size());
    std::transform(nearest_.begin(), nearest_.end(), squared.begin(),
                   [](const auto& found) { return found.front().distance_squared; });
    const auto upper = squared.begin() + std::ssize(squared) / 2;
    std::nth_element(squared.begin(), upper, squared.end());
    const float lower =
        squared.size() % 2 == 0 ? *std::max_element(squared.begin(), upper) : *upper;
    const float median = (std::sqrt(lower) + std::sqrt(*upper)) / 2;
    return 4 * median;
}

Groups Neighbourhood::groups() const {
    const std::size_t birds = position_.size();
    if (birds < 2) {
        return {std::vector<std::uint32_t>(birds), std::vector<std::size_t>(birds, 1)};
    }
    // Birds on one point are linked even where most birds are, and the link distance is 0.
    const float limit = std::max(square(link_distance()), std::numeric_limits<float>::min());
    DisjointSets sets(birds);
    // A link beyond the nearest can only join two birds that are linked to all their nearest.
    std::vector<BoxTree::Point> crowded;
    crowded.reserve(birds);
    for (std::uint32_t bird = 0; bird < birds; ++bird) {
        for (const Neighbour& other : nearest(bird)) {
            if (other.distance_squared < limit) {
                sets.join(bird, other.index);
            }
        }
        if (nearest(bird).back().distance_squared <= limit) {
            crowded.push_back({position_[bird], bird});
        }
    }
    join_near_points(sets, std::move(crowded), limit);
    return groups_in(sets);
}

std::vector<float> Neighbourhood::centrality(std::span<const std::uint32_t> birds) const {
    std::vector<float> radius(sites_.size());
    for (const std::uint32_t bird : birds) {
        radius[site_of_[bird]] = 2 * reach(bird);
    }
    std::vector<Vec3> direction_sum(sites_.size(), Vec3{0});
    std::vector<float> others(sites_.size());
    site_index().for_each_within(radius, [&](std::size_t site,
                                             std::span<const std::uint32_t> near) {
        const Vec3 origin = sites_[site].position;
        Vec3 sum{0};
        float count = 0;
        for (const std::uint32_t index : near) {
            const Site& other = sites_[index];
            const Vec3 offset = other.position - origin;
            sum += offset * (other.birds / std::sqrt(length_squared(offset) + negligible_squared));
            count += other.birds;
        }
        direction_sum[site] += sum;
        others[site] += count;
    });
    std::vector<float> result(position_.size(), 1);
    for (const std::uint32_t bird : birds) {
        const std::uint32_t site = site_of_[bird];
        const float count = others[site] + sites_[site].birds - 1;
        if (count > 0) {
            result[bird] = std::min(glm::length(direction_sum[site]) / count, 1.0F);
        }
    }
    return result;
}

} // namespace murmuration
