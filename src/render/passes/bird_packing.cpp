#include "render/passes/bird_packing.hpp"

#include "core/random.hpp"
#include "scene/easing.hpp"

#include <algorithm>

namespace murmuration {
namespace {

/// Of a number from −1 to 1.
std::int16_t packed_share(float share) {
    return static_cast<std::int16_t>(share * 32767);
}

std::uint32_t packed_heading(const Vec3& heading) {
    const glm::uvec3 steps(heading * 511.0F + 512.5F);
    return steps.x | steps.y << 10U | steps.z << 20U;
}

PackedBird packed_bird(const DrawnBird& bird, float travel_scale, float tone) {
    const Vec3 travel = (bird.to.position - bird.from.position) * travel_scale;
    return {bird.to.position,
            static_cast<std::uint8_t>(Random::mix(bird.id)),
            static_cast<std::uint8_t>(tone),
            packed_share(short_way(bird.from.bank) / pi),
            {packed_share(travel.x), packed_share(travel.y), packed_share(travel.z)},
            packed_share(short_way(bird.to.bank) / pi),
            packed_heading(bird.from.heading),
            packed_heading(bird.to.heading)};
}

float legend_tone(const Legend& legend, float value) {
    const auto share = static_cast<float>((value - legend.low) / (legend.high - legend.low));
    return std::isnan(share) ? 0 : 1.5F + 254 * std::clamp(share, 0.0F, 1.0F);
}

} // namespace

void pack_flock(const Scene& scene, PackedFlock& packed) {
    Vec3 longest{1e-6F};
    for (const auto* list : {&scene.birds(), &scene.falcons()}) {
        for (const DrawnBird& bird : *list) {
            longest = glm::max(longest, glm::abs(bird.to.position - bird.from.position));
        }
    }
    packed.longest_travel = std::max({longest.x, longest.y, longest.z});
    const float scale = 1 / packed.longest_travel;

    packed.birds.clear();
    const std::vector<float>& values = scene.values();
    for (std::size_t i = 0; i < scene.birds().size(); ++i) {
        const float tone = values.empty() ? 0 : legend_tone(scene.legend(), values[i]);
        packed.birds.push_back(packed_bird(scene.birds()[i], scale, tone));
    }
    for (const DrawnBird& falcon : scene.falcons()) {
        const bool stooping = scene.snapshot().falcons[falcon.index].stooping;
        const float fold = stooping ? glm::smoothstep(18.0F, 32.0F, falcon.speed) : 0;
        packed.birds.push_back(packed_bird(falcon, scale, 255 * fold));
    }
}

} // namespace murmuration
