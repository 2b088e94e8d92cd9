#include "platform/short_spin.hpp"

#include <array>
#include <cstdlib>
#include <unistd.h>

namespace murmuration {

void restart_with_short_spin(char** argv) {
    if (std::getenv("OMP_WAIT_POLICY") != nullptr || std::getenv("GOMP_SPINCOUNT") != nullptr) {
        return;
    }
    // By its real path, so that the process keeps its name.
    std::array<char, 4096> program{};
    if (readlink("/proc/self/exe", program.data(), program.size() - 1) <= 0) {
        return;
    }
    // Some tens of microseconds: enough to bridge the gap between two loops of one step.
    if (setenv("GOMP_SPINCOUNT", "2000", 0) == 0 && setenv("KMP_BLOCKTIME", "1", 0) == 0) {
        execv(program.data(), argv);
    }
}

} // namespace murmuration
