// Fits the grid's boxes to the birds.
#include "core/parallel.hpp"
#include "search/cell_grid.hpp"
#include "search/simd_targets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "search/boxes_kernel.cpp"
#include <hwy/foreach_target.h>

#include "search/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace murmuration::HWY_NAMESPACE {

/// Along one axis, boxes begin to end each enclose 16 of the `count` intervals.
void enclose(const float* low, const float* high, std::size_t count, std::size_t begin,
             std::size_t end, float* box_low, float* box_high) {
    const Floats infinity = splat(std::numeric_limits<float>::infinity());
    for (std::size_t box = begin; box < end; ++box) {
        Floats lowest = infinity;
        Floats highest = hn::Neg(infinity);
        for (std::size_t first = box * cell_size; first < (box + 1) * cell_size; first += lanes) {
            const Mask real = lanes_before(count, first);
            lowest = hn::IfThenElse(real, hn::Min(lowest, load(low + first)), lowest);
            highest = hn::IfThenElse(real, hn::Max(highest, load(high + first)), highest);
        }
        box_low[box] = lane_min(lowest);
        box_high[box] = lane_max(highest);
    }
}

} // namespace murmuration::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace murmuration {

HWY_EXPORT(enclose);

void CellGrid::update(ConstVectors position, std::size_t count, int threads) {
    position_ = position;
    size_ = count;
    std::size_t depth = 1;
    for (std::size_t boxes = cells_for(count); boxes > cell_size; boxes = cells_for(boxes)) {
        ++depth;
    }
    levels_.resize(depth);

    const auto enclose = HWY_DYNAMIC_DISPATCH(enclose);
    std::array<const float*, 3> low{position.x, position.y, position.z};
    std::array<const float*, 3> high = low;
    for (Boxes& boxes : levels_) {
        boxes.count = cells_for(count);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            boxes.low[axis].resize(std::max(cell_size, padded(boxes.count)));
            boxes.high[axis].resize(boxes.low[axis].size());
        }
        parallel_runs(boxes.count, 64, threads, [&](std::size_t begin, std::size_t end) {
            for (std::size_t axis = 0; axis < 3; ++axis) {
                enclose(low[axis], high[axis], count, begin, end, boxes.low[axis].data(),
                        boxes.high[axis].data());
            }
        });
        for (std::size_t axis = 0; axis < 3; ++axis) {
            low[axis] = boxes.low[axis].data();
            high[axis] = boxes.high[axis].data();
        }
        count = boxes.count;
    }
}

} // namespace murmuration
#endif
