#include "cli/drawing_bench.hpp"

namespace murmuration {

std::function<BenchRow(const Snapshot&)> drawing_bench() {
    return {};
}

} // namespace murmuration
