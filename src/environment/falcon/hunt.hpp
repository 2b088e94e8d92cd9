#pragma once

#include "environment/falcon/falcon.hpp"
#include "environment/step_context.hpp"

#include <optional>

namespace murmuration {

/// The falcons and their choices: whom to wait above, when to stoop, and when to pull up.
struct Hunt {
    std::vector<Falcon> falcons;
    std::int64_t attacks = 0;
    std::int64_t catches = 0;

    /// Calls falcons in, above the birds, or sends the newest away.
    void keep_count(const FalconRules& rules, const Flock& flock, std::uint32_t& next_id,
                    RandomKey key);
    /// The falcon that is next due stoops at the bird nearest to `place`, or at one at the edge.
    void attack(const FalconRules& rules, const Flock& flock, const std::optional<Vec3>& place,
                RandomKey key);
    /// One step, taken before the birds take theirs.
    void step(const FalconRules& rules, const Flock& flock, float time_step, RandomKey key);
};

} // namespace murmuration
