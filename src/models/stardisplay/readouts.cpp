#include "models/stardisplay/readouts.hpp"

#include "models/environment.hpp"

#include <algorithm>

namespace murmuration::stardisplay {
namespace {

class BirdReader {
public:
    explicit BirdReader(const Flock& flock)
        : position_(flock.position()), velocity_(flock.velocity()), bank_(flock.bank()),
          range_(flock.column(column::range)), wind_(held_wind(flock)), id_(flock.id()) {}

    Bird operator[](std::size_t i) const {
        return {position_[i],
                velocity_[i],
                bank_[i],
                range_[i],
                wind_.x != nullptr ? wind_[i] : Vec3{0},
                id_[i]};
    }

private:
    ConstVectors position_;
    ConstVectors velocity_;
    const float* bank_;
    const float* range_;
    ConstVectors wind_;
    const std::uint32_t* id_;
};

} // namespace

void publish_readouts(const Parameters& p, const Flock& flock, Snapshot& snapshot) {
    const BirdReader birds(flock);
    const float* near = flock.column(column::near);
    snapshot.interior_centrality = p.interior_centrality;
    publish(flock, snapshot, readout::neighbours, [&](std::size_t i) { return near[i]; });
    publish(flock, snapshot, readout::effective_lift,
            [&](std::size_t i) { return lift(p, birds[i]) * birds[i].axes().up.z; });
    if (flock.has_column(column::roll_rate)) {
        const float* roll_rate = flock.column(column::roll_rate);
        publish(flock, snapshot, readout::zigzag,
                [&](std::size_t i) { return roll_rate[i] != 0 ? 1.0F : 0.0F; });
    }
}

BirdInsight inspect_bird(const Parameters& p, const Flock& flock, std::size_t bird,
                         const StepContext& context) {
    const BirdReader birds(flock);
    const Bird own = birds[bird];
    const Axes axes = own.axes();
    BirdInsight insight{.id = flock.id()[bird],
                        .range = own.range,
                        .blind_half_angle = std::acos(std::min(-p.min_cosine, 1.0F)),
                        .influence_unit = "N"};
    Neighbourhood others;
    for (std::size_t j = 0; j < flock.size(); ++j) {
        const Vec3 offset = birds[j].position - own.position;
        if (j != bird && length_squared(offset) <= square(2 * own.range)) {
            others.add(p, own.range, axes.forward, offset, birds[j].axes().forward);
            if (length_squared(offset) <= square(own.range)) {
                insight.neighbours.push_back(flock.id()[j]);
            }
        }
    }
    const Steering steering = steer(p, own, others, moment_of(p, context));
    insight.influences = {{"separation", steering.separation},
                          {"alignment", steering.alignment},
                          {"cohesion", steering.cohesion},
                          {"speed control", steering.speed},
                          {"roost", steering.roost_horizontal + steering.roost_vertical},
                          {"noise", steering.noise},
                          {"lift", lift(p, own) * axes.up},
                          {"weight", -p.mass * gravity * up}};
    const Surroundings& surroundings = context.surroundings;
    if (surroundings.has_threat()) {
        insight.influences.push_back(
            {"fleeing", p.mass * surroundings.flee_strength * surroundings.threat[bird]});
    }
    if (surroundings.has_pull()) {
        insight.influences.push_back({"regrouping", p.mass * surroundings.pull[bird]});
    }
    return insight;
}

} // namespace murmuration::stardisplay
