#include "measure/neighbourhood.hpp"

#include "measure/mean.hpp"

#include <algorithm>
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
    const float link = link_distance();
    const auto is_link = [&](float squared) { return squared < square(link) || squared == 0; };
    DisjointSets sets(sites_.size());
    for (std::size_t bird = 0; bird < birds; ++bird) {
        for (const Neighbour& other : nearest(bird)) {
            if (is_link(other.distance_squared)) {
                sets.join(site_of_[bird], site_of_[other.index]);
            }
        }
    }

    // A link still missing joins two birds that are linked to all their nearest. One end is enough
    // to find it, so the set that would cost most to search is spared.
    Groups groups = groups_in(sets, site_of_);
    std::vector<double> cost(groups.sizes.size());
    for (std::size_t bird = 0; bird < birds; ++bird) {
        const double crowding = reach(bird) > 0 ? link / reach(bird) : 1;
        cost[groups.of_bird[bird]] +=
            std::min(crowding * crowding * crowding, static_cast<double>(birds));
    }
    const auto spared = std::max_element(cost.begin(), cost.end()) - cost.begin();
    std::vector<float> radius(sites_.size());
    bool complete = true;
    for (std::size_t bird = 0; bird < birds; ++bird) {
        if (groups.of_bird[bird] != spared && reach(bird) <= link) {
            radius[site_of_[bird]] = link;
            complete = false;
        }
    }
    if (complete) {
        return groups;
    }
    site_index().for_each_within(
        radius, [&](std::size_t site, std::span<const std::uint32_t> near) {
            for (const std::uint32_t other : near) {
                if (is_link(length_squared(sites_[other].position - sites_[site].position))) {
                    sets.join(static_cast<std::uint32_t>(site), other);
                }
            }
        });
    return groups_in(sets, site_of_);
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
