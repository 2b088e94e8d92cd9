#pragma once

#include "models/projection/parameters.hpp"
#include "search/neighbour_search.hpp"

#include <glm/mat3x3.hpp>

namespace murmuration::projection {

/// The state before a step.
struct Birds {
    std::vector<Vec3> position;
    std::vector<Vec3> heading; // of unit length
};

/// Finds the edges that the birds from `first` on see, one entry of `edges` a bird.
void find_edges(const Parameters& p, const Birds& birds, std::size_t first, std::span<Edges> edges,
                RandomKey shared_key, PlaneView& view, int threads);

/// δ
Vec3 projection_of(const Parameters& p, const Birds& birds, std::size_t bird, const Edges& edges);

/// The birds among which the visible neighbours are sought.
NearestQuery candidate_query(const Parameters& p);

/// The nearest candidates in plain sight, as the front of `room`.
std::span<const Neighbour> visible_neighbours(const Parameters& p, const Birds& birds,
                                              std::size_t bird,
                                              std::span<const Neighbour> candidates,
                                              std::array<Neighbour, max_nearest>& room);

/// The weighted parts of the new heading.
struct Leanings {
    Vec3 projection{0};
    Vec3 alignment{0};
    Vec3 noise{0};
    Vec3 repulsion{0};

    Vec3 sum() const { return projection + alignment + noise + repulsion; }
};

Leanings leanings_of(const Parameters& p, const Birds& birds, std::size_t bird,
                     const Vec3& projection, std::span<const Neighbour> neighbours, Random random);

/// The rotation of all headings, given the flock's centroid and the sum of its headings.
glm::mat3 homing_rotation(const Parameters& p, const Vec3& centroid, const Vec3& course);

} // namespace murmuration::projection
