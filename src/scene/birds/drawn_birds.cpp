#include "scene/birds/drawn_birds.hpp"

#include "models/model.hpp"
#include "scene/easing.hpp"

#include <algorithm>
#include <limits>

namespace murmuration {
namespace {

constexpr float unknown_figure = std::numeric_limits<float>::quiet_NaN();

/// How much of the way from the drawn pose to the model's a bird goes in one snapshot.
struct PoseSmoothing {
    float heading;
    float own_bank;
    float lent_bank;
};

PoseSmoothing smoothing_for(const std::string& model, float elapsed) {
    const ModelInfo* info = model_named(model);
    const float of_recording = model.empty() ? light_smoothing : 0;
    const float heading_time = info != nullptr ? info->heading_smoothing : of_recording; // s
    return {closing_share(elapsed, heading_time), closing_share(elapsed, heading_time),
            closing_share(elapsed, 0.25F + heading_time)};
}

float balanced_bank(float speed, float leftward_turn_rate) {
    constexpr float steepest = 1.1F;
    return std::clamp(std::atan(speed * leftward_turn_rate / gravity), -steepest, steepest);
}

Vec3 known_velocity(const Snapshot& snapshot, std::size_t index) {
    return snapshot.velocity.empty() ? Vec3{unknown_figure} : snapshot.velocity[index];
}

float known_bank(const Snapshot& snapshot, std::size_t index) {
    return snapshot.bank.empty() ? unknown_figure : snapshot.bank[index];
}

void place_newcomer(DrawnBird& bird, const Snapshot& snapshot) {
    const Vec3 velocity = known_velocity(snapshot, bird.index);
    const float bank = known_bank(snapshot, bird.index);
    bird.speed = glm::length(velocity);
    bird.turn_rate = unknown_figure;
    bird.to = {snapshot.position[bird.index],
               std::isfinite(bird.speed) ? unit(velocity, {1, 0, 0}) : Vec3{1, 0, 0},
               std::isfinite(bank) ? short_way(bank) : 0};
    bird.from = bird.to;
}

void carry_on(DrawnBird& bird, const Pose& from, const Snapshot& snapshot, float elapsed,
              const PoseSmoothing& smoothing) {
    bird.from = from;
    bird.to.position = snapshot.position[bird.index];
    Vec3 velocity = known_velocity(snapshot, bird.index);
    if (!std::isfinite(length_squared(velocity))) {
        velocity = (bird.to.position - from.position) / elapsed;
    }
    bird.speed = glm::length(velocity);
    const Vec3 heading = std::isfinite(bird.speed) ? unit(velocity, from.heading) : from.heading;
    bird.to.heading = unit(glm::mix(from.heading, heading, smoothing.heading), heading);
    const Vec3 turn = glm::cross(from.heading, bird.to.heading) / elapsed;
    bird.turn_rate = glm::length(turn);

    const float bank = known_bank(snapshot, bird.index);
    if (std::isfinite(bank)) {
        bird.to.bank = short_way(from.bank + smoothing.own_bank * short_way(bank - from.bank));
    } else {
        const float lent = std::isfinite(bird.speed) ? balanced_bank(bird.speed, turn.z) : 0;
        bird.to.bank = glm::mix(from.bank, lent, smoothing.lent_bank);
    }
}

/// Successive ids fall evenly over all 32-bit numbers (Fibonacci hashing).
std::uint32_t sample_rank(std::uint32_t id) {
    return id * 0x9e3779b9U;
}

/// The greatest rank among the `count` birds of least rank.
std::uint32_t last_rank(const std::vector<std::uint32_t>& ids, std::size_t count) {
    // Only ranks near the expected one need sorting, unless the ids happen to be uneven.
    const double share = static_cast<double>(count) / static_cast<double>(ids.size());
    std::vector<std::uint32_t> ranks;
    for (double reach = 1.02 * share; ranks.size() < count; reach *= 2) {
        ranks.clear();
        for (const std::uint32_t id : ids) {
            if (in_sample(id, reach)) {
                ranks.push_back(sample_rank(id));
            }
        }
    }
    const auto last = ranks.begin() + static_cast<std::ptrdiff_t>(count - 1);
    std::ranges::nth_element(ranks, last);
    return *last;
}

} // namespace

Pose pose_between(const Pose& from, const Pose& to, float share) {
    return {from.position + share * (to.position - from.position),
            unit(glm::mix(from.heading, to.heading, share), to.heading),
            from.bank + share * short_way(to.bank - from.bank)};
}

bool in_sample(std::uint32_t id, double share) {
    return sample_rank(id) < share * 0x1p32;
}

void follow_birds(const Snapshot& snapshot, const std::vector<DrawnBird>& older, float elapsed,
                  std::size_t limit, std::optional<std::uint32_t> favourite,
                  std::vector<DrawnBird>& birds) {
    std::int64_t end_rank = std::int64_t{1} << 32U;
    if (limit > 0 && limit < snapshot.size()) {
        end_rank = last_rank(snapshot.id, limit);
        const bool extra =
            favourite && snapshot.index_of(*favourite) && sample_rank(*favourite) > end_rank;
        end_rank += extra ? 0 : 1;
    }
    const PoseSmoothing smoothing = smoothing_for(snapshot.model, elapsed);
    auto before = elapsed > 0 ? older.begin() : older.end();
    birds.clear();
    for (std::uint32_t index = 0; index < snapshot.size(); ++index) {
        const std::uint32_t id = snapshot.id[index];
        if (sample_rank(id) >= end_rank && favourite != id) {
            continue;
        }
        while (before != older.end() && before->id < id) {
            ++before;
        }
        DrawnBird& bird = birds.emplace_back(DrawnBird{id, index});
        if (before != older.end() && before->id == id) {
            carry_on(bird, before->to, snapshot, elapsed, smoothing);
        } else {
            place_newcomer(bird, snapshot);
        }
    }
}

} // namespace murmuration
