#include "measure/geometry.hpp"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <bit>
#include <cstdint>
#include <glm/common.hpp>
#include <limits>
#include <vector>

namespace murmuration {

Vec3d centre_of(std::span<const Vec3> points) {
    Vec3d sum{0};
    for (const Vec3& point : points) {
        sum += Vec3d(point);
    }
    return sum / static_cast<double>(points.size());
}

Extent extent_along(std::span<const Vec3> points, const Vec3d& centre, const Vec3d& direction) {
    Extent extent;
    for (const Vec3& point : points) {
        const double along = glm::dot(Vec3d(point) - centre, direction);
        extent = {std::min(extent.low, along), std::max(extent.high, along)};
    }
    return extent;
}

PrincipalAxes principal_axes(std::span<const Vec3> points, const Vec3d& centre) {
    Eigen::Matrix3d scatter = Eigen::Matrix3d::Zero();
    float farthest_squared = 0;
    for (const Vec3& point : points) {
        const Eigen::Vector3d offset(point.x - centre.x, point.y - centre.y, point.z - centre.z);
        scatter.noalias() += offset * offset.transpose();
        farthest_squared = std::max(farthest_squared, length_squared(point));
    }
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver(scatter);
    const auto eigenvector = [&](int rank) {
        const Eigen::Matrix3d& vectors = solver.eigenvectors();
        return Vec3d(vectors(0, rank), vectors(1, rank), vectors(2, rank));
    };
    const Vec3d shortest = eigenvector(0).z < 0 ? -eigenvector(0) : eigenvector(0);
    PrincipalAxes result{.axis = {shortest, eigenvector(1), glm::cross(shortest, eigenvector(1))},
                         .resolution = 2 * std::numeric_limits<float>::epsilon() *
                                       std::sqrt(farthest_squared)};
    for (std::size_t rank = 0; rank < 3; ++rank) {
        const Extent extent = extent_along(points, centre, result.axis[rank]);
        result.extent[rank] = extent.length() > result.resolution ? extent : Extent{};
    }
    const Eigen::Vector3d deviation =
        (solver.eigenvalues().cwiseAbs() / static_cast<double>(points.size())).cwiseSqrt();
    const bool lower_tied = deviation[1] - deviation[0] <= result.resolution;
    const bool upper_tied = deviation[2] - deviation[1] <= result.resolution;
    result.tied = {lower_tied, lower_tied || upper_tied, upper_tied};
    return result;
}

std::size_t occupied_cells(std::span<const Vec3> points, const Vec3d& corner, double cell) {
    // An open hash table of the cells met so far: std::unordered_set takes five times as long.
    const std::size_t slots = std::bit_ceil(2 * points.size());
    std::vector<std::uint32_t> table(slots); // 0 is free, n is cells[n − 1]
    std::vector<Vec3d> cells;
    for (const Vec3& point : points) {
        const Vec3d key = glm::floor((Vec3d(point) - corner) / cell) + 0.0; // −0 becomes +0
        std::uint64_t hash = 0;
        for (const double part : {key.x, key.y, key.z}) {
            hash = std::rotl(hash ^ std::bit_cast<std::uint64_t>(part), 29) * 0x9e3779b97f4a7c15ULL;
        }
        std::size_t slot = hash >> (64 - std::countr_zero(slots));
        while (table[slot] != 0 && cells[table[slot] - 1] != key) {
            slot = (slot + 1) % slots;
        }
        if (table[slot] == 0) {
            cells.push_back(key);
            table[slot] = static_cast<std::uint32_t>(cells.size());
        }
    }
    return cells.size();
}

} // namespace murmuration
