#include "measure/survey.hpp"

#include "core/parallel.hpp"
#include "measure/curves.hpp"

#include <numeric>

namespace murmuration {
namespace {

template <class Finding, class Compute>
const Finding& remembered(std::optional<Finding>& slot, const Compute& compute) {
    if (!slot) {
        slot = compute();
    }
    return *slot;
}

std::vector<std::uint32_t> every_bird(const Snapshot& snapshot) {
    std::vector<std::uint32_t> birds(snapshot.size());
    std::iota(birds.begin(), birds.end(), 0U);
    return birds;
}

} // namespace

Survey::Survey(const Snapshot& snapshot, const MeasureRequest& request)
    : snapshot_(snapshot), scope_(request.scope), per_bird_(request.per_bird),
      threads_(resolve_threads(request.threads)) {}

const std::vector<Vec3>& Survey::headings() {
    return remembered(headings_, [&] {
        std::vector<Vec3> result(snapshot_.size());
        for (std::size_t bird = 0; bird < result.size(); ++bird) {
            result[bird] = unit(velocity(bird), Vec3d{unknown});
        }
        return result;
    });
}

const Neighbourhood& Survey::neighbourhood() {
    return neighbourhood_ ? *neighbourhood_ : neighbourhood_.emplace(snapshot_.position, threads_);
}

const Groups& Survey::groups() {
    return remembered(groups_, [&] { return neighbourhood().groups(); });
}

const std::vector<float>& Survey::centrality() {
    return remembered(centrality_, [&] {
        return neighbourhood().centrality(per_bird_ ? every_bird(snapshot_) : birds());
    });
}

const std::vector<std::uint32_t>& Survey::birds() {
    return remembered(birds_, [&] {
        std::vector<std::uint32_t> result = every_bird(snapshot_);
        if (scope_ == Scope::largest) {
            const std::vector<std::uint32_t>& group = groups().of_bird;
            std::erase_if(result, [&](std::uint32_t bird) { return group[bird] != 0; });
        }
        return result;
    });
}

const std::vector<Vec3>& Survey::positions() {
    return remembered(positions_, [&] {
        std::vector<Vec3> result;
        result.reserve(birds().size());
        for (const std::uint32_t bird : birds()) {
            result.push_back(snapshot_.position[bird]);
        }
        return result;
    });
}

const Vec3d& Survey::centre() {
    return remembered(centre_,
                      [&] { return birds().empty() ? Vec3d{unknown} : centre_of(positions()); });
}

const Vec3d& Survey::mean_velocity() {
    return remembered(mean_velocity_,
                      [&] { return mean_vector([&](auto bird) { return velocity(bird); }); });
}

Vec3d Survey::direction() {
    return remembered(direction_, [&] {
        // Velocities that cancel leave only their rounding, which points nowhere.
        const double rounding = 1e-6 * mean([&](auto bird) { return glm::length(velocity(bird)); });
        const double speed = glm::length(mean_velocity());
        return speed > rounding ? mean_velocity() / speed : Vec3d{unknown};
    });
}

const PrincipalAxes& Survey::axes() {
    return remembered(axes_, [&] {
        if (birds().size() >= 2) {
            return principal_axes(positions(), centre());
        }
        PrincipalAxes none{};
        none.axis.fill(Vec3d{unknown});
        none.extent.fill({unknown, unknown});
        return none;
    });
}

bool Survey::is_flat() {
    return is_2d() ||
           (birds().size() > 3 && axes().extent[0].length() == 0 && axes().extent[1].length() > 0);
}

double Survey::nnd() {
    return remembered(nnd_, [&] {
        const Neighbourhood& near = neighbourhood();
        return mean([&](auto bird) { return near.nearest_distance(bird); });
    });
}

double Survey::span() {
    return remembered(
        span_, [&] { return birds().size() >= 2 ? greatest_distance(positions()) : unknown; });
}

double Survey::volume() {
    return remembered(volume_, [&] {
        const double cell = !is_2d() && axes().extent[0].length() > 0 ? 2 * nnd() : unknown;
        return cell > 0 ? occupied_cells(positions(), centre(), cell) * cell * cell * cell
                        : unknown;
    });
}

const Curve& Survey::correlation() {
    return remembered(correlation_, [&] { return velocity_correlation(*this); });
}

double Survey::mean_readout(std::string_view name) {
    const std::vector<float>* values = snapshot_.find_readout(name);
    if (values == nullptr || values->size() != snapshot_.size()) {
        return unknown;
    }
    return mean([&](auto bird) { return (*values)[bird]; });
}

} // namespace murmuration
