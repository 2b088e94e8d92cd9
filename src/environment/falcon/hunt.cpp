#include "environment/falcon/hunt.hpp"

#include <algorithm>

namespace murmuration {
namespace {

constexpr float longest_stoop = 10; // s
constexpr float missed_within = 6;  // m: prey that draws away this near has been passed

std::size_t nearest_bird(const Flock& flock, const Vec3& place) {
    const ConstVectors position = flock.position();
    std::size_t nearest = 0;
    for (std::size_t i = 1; i < flock.size(); ++i) {
        if (length_squared(position[i] - place) < length_squared(position[nearest] - place)) {
            nearest = i;
        }
    }
    return nearest;
}

/// With no birds, the middle of the roost. A prey that was removed is replaced.
Body find_prey(Falcon& falcon, const Flock& flock) {
    if (flock.size() == 0) {
        return {};
    }
    std::size_t& bird = falcon.prey_index;
    if (bird >= flock.size() || flock.id()[bird] != falcon.prey) {
        const std::optional<std::size_t> known = flock.index_of(falcon.prey);
        bird = known ? *known : nearest_bird(flock, falcon.position);
    }
    falcon.prey = flock.id()[bird];
    return {flock.position()[bird], flock.velocity()[bird]};
}

/// A bird taken at random, so a larger flock is followed more often.
void begin_waiting(const FalconRules& rules, Falcon& falcon, const Flock& flock, Random& random) {
    falcon.stooping = false;
    falcon.countdown = rules.attack_interval * random.uniform(0.5F, 1.5F);
    falcon.prey = flock.size() > 0 ? flock.id()[random.index(flock.size())] : 0;
}

void begin_stoop(const FalconRules& rules, Falcon& falcon, const Flock& flock,
                 const std::optional<Vec3>& place, Random& random) {
    // The bird nearest to a point outside the flock is at its edge.
    const Vec3 watched = find_prey(falcon, flock).position;
    const Vec3 side = unit(Vec3{1, 1, 0} * (falcon.position - watched));
    const Vec3 outside = watched + 60.0F * side + rules.cruise_height * up;
    falcon.prey = flock.id()[nearest_bird(flock, place.value_or(outside))];
    falcon.stooping = true;
    falcon.countdown = longest_stoop;
    falcon.aim_offset = rules.aim_error * random.normal_vector();
}

} // namespace

void Hunt::keep_count(const FalconRules& rules, const Flock& flock, std::uint32_t& next_id,
                      RandomKey key) {
    falcons.resize(std::min(falcons.size(), rules.count));
    while (falcons.size() < rules.count) {
        Falcon& falcon = falcons.emplace_back();
        falcon.id = next_id++;
        Random random(key, falcon.id);
        begin_waiting(rules, falcon, flock, random);
        const Vec3 side = random.level_unit_vector();
        falcon.position =
            find_prey(falcon, flock).position + 50.0F * side + rules.cruise_height * up;
        falcon.velocity = rules.cruise_speed * glm::cross(up, side);
    }
}

void Hunt::attack(const FalconRules& rules, const Flock& flock, const std::optional<Vec3>& place,
                  RandomKey key) {
    if (falcons.empty() || flock.size() == 0) {
        return;
    }
    Falcon& falcon = *std::ranges::min_element(
        falcons, {}, [](const Falcon& one) { return std::pair(one.stooping, one.countdown); });
    attacks += falcon.stooping ? 0 : 1;
    Random random(key, falcon.id);
    begin_stoop(rules, falcon, flock, place, random);
}

void Hunt::step(const FalconRules& rules, const Flock& flock, float time_step, RandomKey key) {
    for (Falcon& falcon : falcons) {
        Random random(key, falcon.id);
        falcon.countdown = std::max(falcon.countdown - time_step, 0.0F);
        if (!falcon.stooping && falcon.countdown == 0 && rules.automatic && flock.size() > 0) {
            begin_stoop(rules, falcon, flock, std::nullopt, random);
            ++attacks;
        }
        const Body prey = find_prey(falcon, flock);
        if (!falcon.stooping) {
            fly_falcon(rules, falcon, cruise_steering(rules, falcon, prey), time_step);
            continue;
        }
        const Vec3 sight = prey.position - falcon.position;
        const bool caught =
            flock.size() > 0 && closest_pass(falcon, prey, time_step) < rules.catch_radius;
        const bool missed = glm::length(sight) < missed_within &&
                            glm::dot(sight, prey.velocity - falcon.velocity) > 0;
        fly_falcon(
            rules, falcon,
            stoop_steering(rules, falcon, {prey.position + falcon.aim_offset, prey.velocity}),
            time_step);
        catches += caught ? 1 : 0;
        if (caught || missed || falcon.countdown == 0 || flock.size() == 0) {
            begin_waiting(rules, falcon, flock, random);
        }
    }
}

} // namespace murmuration
