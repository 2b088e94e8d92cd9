#pragma once

// Include this before any Highway header. Scalable vectors cannot be members of a struct, and
// SSSE3 would add a fifth copy of each kernel for processors of before 2008.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)

#include <string>
#include <string_view>
#include <vector>

namespace murmuration {

/// The instruction sets that both the program and this processor have, best first.
std::vector<std::string> simd_targets();

/// While it lives, all kernels of the process use the named target. For tests and the benchmark.
class ForcedSimdTarget {
public:
    explicit ForcedSimdTarget(std::string_view name);
    ForcedSimdTarget(const ForcedSimdTarget&) = delete;
    ForcedSimdTarget& operator=(const ForcedSimdTarget&) = delete;
    ~ForcedSimdTarget();
};

} // namespace murmuration
