#include "search/cell_grid.hpp"
#include "search/kd_tree.hpp"

namespace murmuration {

std::unique_ptr<NeighbourSearch> make_search(SearchMethod method) {
    if (method == SearchMethod::kdtree) {
        return make_kd_tree();
    }
    return std::make_unique<CellGrid>();
}

} // namespace murmuration
