// Whom a bird copies in an escape wave. A wave's front is thin, so most birds can be ruled out a
// cell at a time, and only the rest need their nearest neighbours.
#include "core/parallel.hpp"
#include "models/stardisplay/examples.hpp"
#include "search/cell_grid.hpp"
#include "search/simd_targets.hpp"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "models/stardisplay/examples_kernel.cpp"
#include <hwy/foreach_target.h>

#include "search/grid_scan-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

using stardisplay::CellRoles;

/// A squared distance within which each bird of a vector has `count` others: it looks only at
/// those that lie beside it in the columns.
HWY_INLINE Floats bound_on_nearest(const CellGrid& grid, std::size_t first, std::size_t count) {
    const std::size_t window = std::min(padded(count + 1), grid.size());
    const std::size_t start = std::min(first - first % cell_size, grid.size() - window);
    const Floats3 own = load(grid.position(), first);
    std::array<Floats, max_nearest + 1> least; // rising, from the bird itself
    std::fill_n(least.begin(), count + 1, splat(std::numeric_limits<float>::max()));
    for (std::size_t other = start; other < start + window; ++other) {
        Floats squared = exact_length_squared(splat(grid.position(), other) - own);
        for (std::size_t place = 0; place <= count; ++place) {
            const Floats held = least[place];
            least[place] = hn::Min(held, squared);
            squared = hn::Max(held, squared);
        }
    }
    return least[count];
}

/// A bit for each of a cell's birds whose ball may hold a rolling bird.
HWY_INLINE std::uint32_t near_to_rolling(const CellGrid& grid, std::span<const CellRoles> roles,
                                         const std::array<BallLanes, vectors_a_cell>& balls) {
    std::uint32_t found = 0;
    int lists_left = 3; // the reach of a cell with a straggler may take in a whole flock
    const auto look = [&](BoxList cells) HWY_ATTR {
        for (const std::size_t cell : cells) {
            for (std::uint32_t rest = roles[cell].rolling; rest != 0; rest &= rest - 1) {
                const Floats3 at =
                    splat(grid.position(), cell * cell_size + std::countr_zero(rest));
                for (std::size_t v = 0; v < vectors_a_cell; ++v) {
                    const Floats3 offset = at - balls[v].centre;
                    found |= mask_bits(dot(offset, offset) <= balls[v].radius * balls[v].radius)
                             << (v * lanes);
                }
            }
        }
        return --lists_left > 0;
    };
    return for_each_cell_list(grid, reach_of_balls(balls), look) ? found : ~0U;
}

/// Fills `nearest` from a ball that holds enough. Of equally distant birds the lower index wins.
void nearest_in_ball(const CellGrid& grid, std::size_t bird, float radius,
                     std::span<Neighbour> nearest) {
    std::fill(nearest.begin(), nearest.end(), Neighbour{0, std::numeric_limits<float>::infinity()});
    const Floats3 centre = splat(grid.position(), bird);
    Reach reach = reach_of_ball(centre, square(radius));
    for_each_vector(grid, reach, [&](std::size_t first, const Floats3& at, Mask real) HWY_ATTR {
        const Floats squared = exact_length_squared(at - centre);
        std::array<float, lanes> each;
        store(squared, each.data());
        for (std::uint32_t inside = mask_bits(hn::And(real, squared <= reach.radius_squared));
             inside != 0; inside &= inside - 1) {
            const int lane = std::countr_zero(inside);
            const Neighbour other{static_cast<std::uint32_t>(first + lane), each[lane]};
            if (other.index == bird || other.distance_squared >= nearest.back().distance_squared) {
                continue;
            }
            std::size_t place = nearest.size() - 1;
            for (; place > 0 && other.distance_squared < nearest[place - 1].distance_squared;
                 --place) {
                nearest[place] = nearest[place - 1];
            }
            nearest[place] = other;
        }
        reach.radius_squared =
            hn::Min(reach.radius_squared, splat(nearest.back().distance_squared));
        return nearest.back().distance_squared > 0;
    });
}

/// Visits the nearest birds of every watching bird of a cell that may have a rolling one among
/// them.
void watch_from_cell(const CellGrid& grid, std::span<const CellRoles> roles, std::size_t cell,
                     std::size_t count, NearestVisitor visit) {
    std::array<BallLanes, vectors_a_cell> balls;
    std::array<float, cell_size> radii;
    for (std::size_t v = 0; v < vectors_a_cell; ++v) {
        const std::size_t first = cell * cell_size + v * lanes;
        const Floats rounded_up = hn::MulAdd(hn::Sqrt(bound_on_nearest(grid, first, count)),
                                             splat(1 + 1e-5F), splat(1e-12F));
        assign(balls[v].centre, load(grid.position(), first));
        balls[v].radius = rounded_up;
        balls[v].chosen = lanes_before(grid.size(), first);
        store(rounded_up, radii.data() + v * lanes);
    }
    std::array<Neighbour, max_nearest> nearest;
    for (std::uint32_t rest = roles[cell].watching & near_to_rolling(grid, roles, balls); rest != 0;
         rest &= rest - 1) {
        const int place = std::countr_zero(rest);
        const std::size_t bird = cell * cell_size + place;
        nearest_in_ball(grid, bird, radii[place], {nearest.data(), count});
        visit(bird, {nearest.data(), count}, count);
    }
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace murmuration {

HWY_EXPORT(watch_from_cell);

void stardisplay::for_each_example(const NeighbourSearch& search, std::span<const CellRoles> roles,
                                   std::size_t count, int threads, ExampleVisitor visit) {
    const auto has_role = [&](std::size_t bird, std::uint32_t CellRoles::*role) {
        return (roles[bird / cell_size].*role >> bird % cell_size & 1U) != 0;
    };
    const auto choose_example = [&](std::size_t bird, std::span<const Neighbour> nearest,
                                    std::size_t /*seen*/) {
        const auto example = std::ranges::find_if(nearest, [&](const Neighbour& other) {
            return has_role(other.index, &CellRoles::rolling);
        });
        if (example != nearest.end() && has_role(bird, &CellRoles::watching)) {
            visit(bird, example->index);
        }
    };
    const auto* grid = dynamic_cast<const CellGrid*>(&search);
    if (grid == nullptr || grid->size() <= count) {
        search.for_each_nearest({.count = count}, threads, choose_example);
        return;
    }
    const auto watch = HWY_DYNAMIC_DISPATCH(watch_from_cell);
    const auto watch_if_at_ease = [&](std::size_t cell) {
        if (roles[cell].watching != 0) {
            watch(*grid, roles, cell, count, choose_example);
        }
    };
    parallel_for(roles.size(), threads, watch_if_at_ease, 16);
}

} // namespace murmuration
#endif
