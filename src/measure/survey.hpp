#pragma once

#include "core/mean.hpp"
#include "measure/geometry.hpp"
#include "measure/neighbourhood.hpp"
#include "murmuration/measure/metrics.hpp"

namespace murmuration {

inline constexpr std::size_t smallest_flock = 10; // birds

/// One instant under measurement. Each finding that several metrics share is worked out when it is
/// first needed. What is not known is `unknown`, in every component of a vector.
class Survey {
public:
    Survey(const Snapshot& snapshot, const MeasureRequest& request);

    const Snapshot& snapshot() const { return snapshot_; }
    int threads() const { return threads_; }

    Vec3d velocity(std::size_t bird) const { return vector_of(snapshot_.velocity, bird); }
    Vec3d acceleration(std::size_t bird) const { return vector_of(snapshot_.acceleration, bird); }
    double mass() const { return snapshot_.mass.value_or(unknown); }
    /// Unit velocities of all birds; unknown at rest.
    const std::vector<Vec3>& headings();

    const Neighbourhood& neighbourhood();
    const Groups& groups();
    /// Of the birds in scope, or of all where per-bird values are wanted.
    const std::vector<float>& centrality();
    bool is_interior(std::size_t bird) {
        return centrality()[bird] < snapshot_.interior_centrality;
    }

    // The birds in scope.
    const std::vector<std::uint32_t>& birds();
    const std::vector<Vec3>& positions();
    const Vec3d& centre();
    const Vec3d& mean_velocity();
    Vec3d direction();
    /// Unknown for fewer than two birds.
    const PrincipalAxes& axes();
    /// The snapshot says that there is no third dimension.
    bool is_2d() const { return snapshot_.dimensions == 2; }
    /// That, or more than three birds happen to lie in one plane, of any tilt.
    bool is_flat();
    double nnd();
    double span();
    double volume();
    const Curve& correlation();

    /// The known values of figure(bird) over the scope.
    template <class Figure> Mean gather(const Figure& figure) {
        Mean result;
        for (const std::uint32_t bird : birds()) {
            result.add(figure(bird));
        }
        return result;
    }

    template <class Figure> double mean(const Figure& figure) { return gather(figure).value(); }

    template <class Figure> Vec3d mean_vector(const Figure& figure) {
        Vec3d sum{0};
        double count = 0;
        for (const std::uint32_t bird : birds()) {
            if (const Vec3d value = figure(bird); std::isfinite(value.x + value.y + value.z)) {
                sum += value;
                ++count;
            }
        }
        return count > 0 ? sum / count : Vec3d{unknown};
    }

    double mean_readout(std::string_view name);

private:
    static Vec3d vector_of(const std::vector<Vec3>& list, std::size_t bird) {
        return bird < list.size() ? Vec3d(list[bird]) : Vec3d{unknown};
    }

    const Snapshot& snapshot_;
    Scope scope_;
    bool per_bird_;
    int threads_;

    std::optional<std::vector<Vec3>> headings_;
    std::optional<Neighbourhood> neighbourhood_;
    std::optional<Groups> groups_;
    std::optional<std::vector<float>> centrality_;
    std::optional<std::vector<std::uint32_t>> birds_;
    std::optional<std::vector<Vec3>> positions_;
    std::optional<Vec3d> centre_;
    std::optional<Vec3d> mean_velocity_;
    std::optional<Vec3d> direction_;
    std::optional<PrincipalAxes> axes_;
    std::optional<double> nnd_;
    std::optional<double> span_;
    std::optional<double> volume_;
    std::optional<Curve> correlation_;
};

} // namespace murmuration
