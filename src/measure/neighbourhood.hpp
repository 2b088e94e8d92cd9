#pragma once

#include "measure/groups.hpp"
#include "search/point_index.hpp"

#include <array>
#include <optional>
#include <vector>

namespace murmuration {

/// Who is near whom among all the birds of an instant. The positions must outlive it.
class Neighbourhood {
public:
    static constexpr std::size_t nearest_kept = 7;

    Neighbourhood(std::span<const Vec3> position, int threads);

    /// Nearest first; fewer than seven only where there are too few birds.
    std::span<const Neighbour> nearest(std::size_t bird) const {
        return {nearest_[bird].data(), known_};
    }
    /// In m; unknown for a lone bird.
    double nearest_distance(std::size_t bird) const;
    /// The distance (m) of the last of nearest(); 0 for a lone bird.
    float reach(std::size_t bird) const;

    Groups groups() const;
    /// A value for every bird, of which only those of `birds` are computed.
    std::vector<float> centrality(std::span<const std::uint32_t> birds) const;

private:
    void merge_coincident_birds();
    float link_distance() const;
    const PointIndex& site_index() const { return site_index_ ? *site_index_ : index_; }

    std::span<const Vec3> position_;
    int threads_;
    std::size_t known_;
    PointIndex index_;
    std::vector<std::array<Neighbour, nearest_kept>> nearest_;

    // Searches by radius run over sites, so that a heap of birds on one point counts as one.
    struct Site {
        Vec3 position;
        float birds;
    };
    std::vector<Site> sites_;
    std::vector<std::uint32_t> site_of_;
    std::optional<PointIndex> site_index_; // only where there is such a heap
};

} // namespace murmuration
