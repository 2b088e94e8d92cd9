#include "platform/cores.hpp"

#include "platform/cpu_quota.hpp"
#include "platform/process.hpp"

#include <algorithm>
#include <cmath>
#include <omp.h>
#include <set>
#include <vector>

namespace murmuration {
namespace {

/// Empty unless the user has asked for binding.
const std::vector<int>& cores_of_places() {
    static const std::vector<int> cores = [] {
        std::set<int> all;
        for (int place = 0; place < omp_get_num_places(); ++place) {
            std::vector<int> ids(static_cast<std::size_t>(omp_get_place_num_procs(place)));
            omp_get_place_proc_ids(place, ids.data());
            all.insert(ids.begin(), ids.end());
        }
        return std::vector<int>(all.begin(), all.end());
    }();
    return cores;
}

} // namespace

int usable_cores() {
    static const int count = [] {
        const double allowed = cores_of_places().empty()
                                   ? omp_get_num_procs()
                                   : static_cast<double>(cores_of_places().size());
        return static_cast<int>(std::min(allowed, std::ceil(cpu_quota().value_or(allowed))));
    }();
    return count;
}

void spread_over_places() {
    if (!cores_of_places().empty()) {
        keep_thread_to(cores_of_places());
    }
}

} // namespace murmuration
