#include "models/stardisplay/columns.hpp"

#include <numeric>

namespace murmuration::stardisplay {

Moment moment_of(const Parameters& p, const Flock& flock, const StepContext& context) {
    Moment moment{context.random_key(Purpose::noise), RandomKey(context.seed, 0, Purpose::trait),
                  -preferred_height(p, context.seed, context.time)};
    if (p.flock_height_share > 0 && flock.size() > 0) {
        const float* z = flock.position().z;
        const double mean_height =
            std::accumulate(z, z + flock.size(), 0.0) / static_cast<double>(flock.size());
        moment.height_offset += p.flock_height_share * static_cast<float>(mean_height);
    }
    return moment;
}

} // namespace murmuration::stardisplay
