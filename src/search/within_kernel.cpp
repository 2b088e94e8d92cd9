// The birds within a radius of each bird.
#include "core/parallel.hpp"
#include "search/cell_grid.hpp"
#include "search/simd_targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/within_kernel.cpp"
#include <hwy/foreach_target.h>

#include "search/shortlist-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

void find_within(const CellGrid& grid, const float* radius, std::size_t begin, std::size_t end,
                 WithinVisitor visit) {
    Shortlist shortlist;
    IndexBatch found;
    for (std::size_t first = begin; first < end; first += cell_size) {
        const std::size_t last = std::min(first + cell_size, end);
        shortlist.gather(grid, first, *std::max_element(radius + first, radius + last));
        for (std::size_t bird = first; bird < last; ++bird) {
            const Floats3 centre = splat(grid.position(), bird);
            const Reach ball = reach_of_ball(centre, square(radius[bird]));
            std::size_t count = 0;
            const auto keep = [&](Indices index, const Floats3& at, Mask other) HWY_ATTR {
                const Mask inside =
                    hn::And(other, exact_length_squared(at - centre) <= ball.radius_squared);
                store_chosen(index, inside, found.data() + count);
                count += count_chosen(inside);
                if (HWY_UNLIKELY(count >= batch_size)) {
                    visit(bird, {found.data(), count});
                    count = 0;
                }
                return true;
            };
            if (shortlist.is_complete()) {
                shortlist.for_each_other(bird, keep);
            } else {
                for_each_other(grid, ball, bird, keep);
            }
            if (count > 0) {
                visit(bird, {found.data(), count});
            }
        }
    }
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace murmuration {

HWY_EXPORT(find_within);

void CellGrid::for_each_within(const float* radius, int threads, WithinVisitor visit) const {
    const auto find = HWY_DYNAMIC_DISPATCH(find_within);
    parallel_runs(size_, 256, threads, [&](std::size_t begin, std::size_t end) {
        find(*this, radius, begin, end, visit);
    });
}

} // namespace murmuration
#endif
