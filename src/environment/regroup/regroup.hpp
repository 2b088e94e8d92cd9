#pragma once

#include "core/column.hpp"
#include "core/disjoint_sets.hpp"
#include "murmuration/core/parameter.hpp"

namespace murmuration {

const ParameterTable& regroup_parameters();

/// What keeps a long show together: smaller flocks head for the largest, and all shun the ground.
class Regrouping {
public:
    explicit Regrouping(const Section& section);

    bool acts() const { return gathers() || ground_avoidance_ > 0; }
    bool gathers() const { return strength_ > 0; }
    /// Gives each bird the direction from its flock's centre to the largest flock's; 0 in that one.
    void find_ways(ConstVectors position, std::size_t count, Vectors way);
    /// m/s²
    Vec3 pull(const Vec3& position, const Vec3& velocity, const Vec3& way) const;

private:
    struct Cube {
        std::uint64_t key;
        glm::dvec3 sum; // of the positions of its birds; at a root, of its flock's
        double birds;
    };

    std::uint64_t cube_key(const Vec3& position) const;
    std::uint32_t find_cube(std::uint64_t key) const;
    void join_touching_cubes();

    float strength_;
    float link_distance_;
    float ground_avoidance_;
    float ground_clearance_;
    std::vector<std::pair<std::uint64_t, std::uint32_t>> birds_by_cube_;
    std::vector<Cube> cubes_;
    DisjointSets flocks_; // of the cubes
};

} // namespace murmuration
