#include "models/flock2/flock2.hpp"

#include "core/parallel.hpp"
#include "models/flock2/rules.hpp"
#include "models/toolkit.hpp"

namespace murmuration::flock2 {
namespace {

/// The columns that a step works on, for a Flock or a const Flock.
template <class Float> struct Columns {
    template <class AnyFlock>
    Columns(AnyFlock& flock, const Surroundings& surroundings)
        : position(flock.position()), velocity(flock.velocity()),
          forward(flock.vectors("model.forward")), body_up(flock.vectors("model.up")),
          bank(flock.bank()), goal_yaw(flock.column("model.goal_yaw")),
          goal_pitch(flock.column("model.goal_pitch")), wind(surroundings.wind) {}

    bool is_windy() const { return wind.x != nullptr; }
    /// In a wind a bird does not look the way it drifts.
    ConstVectors facing() const { return is_windy() ? forward : velocity; }

    Bird bird(std::size_t i) const {
        return {position[i], is_windy() ? velocity[i] - wind[i] : velocity[i],
                forward[i],  body_up[i],
                bank[i],     {goal_yaw[i], goal_pitch[i]}};
    }

    void store(std::size_t i, const Bird& bird, float elapsed) const {
        position.set(i, is_windy() ? bird.position + elapsed * wind[i] : bird.position);
        velocity.set(i, is_windy() ? bird.velocity + wind[i] : bird.velocity);
        forward.set(i, bird.forward);
        body_up.set(i, bird.up);
        bank[i] = bird.bank;
        goal_yaw[i] = bird.goal.x;
        goal_pitch[i] = bird.goal.y;
    }

    Sight sight(std::size_t i, std::span<const Neighbour> nearest, std::size_t visible,
                const Vec3& centroid) const {
        const Vec3 eye = position[i];
        Sight seen{.visible = visible, .to_centroid = centroid - eye};
        if (!nearest.empty()) {
            seen.to_nearest = position[nearest.front().index] - eye;
        }
        for (const Neighbour& other : nearest) {
            seen.to_neighbours += position[other.index] - eye;
            seen.their_velocity += velocity[other.index];
        }
        if (is_windy()) {
            seen.their_velocity -= static_cast<float>(nearest.size()) * wind[i];
        }
        return seen;
    }

    VectorsOf<Float> position;
    VectorsOf<Float> velocity;
    VectorsOf<Float> forward;
    VectorsOf<Float> body_up;
    Float* bank;
    Float* goal_yaw;
    Float* goal_pitch;
    ConstVectors wind;
};

class Flock2 final : public Model {
public:
    explicit Flock2(const Section& section) : p_(section), traits_(common_traits(section)) {
        traits_.banks = true;
    }

    ModelTraits traits() const override { return traits_; }

    BirdState start_bird(std::size_t count, Random& random) const override {
        return bird_in_ball(traits_, count, random);
    }

    void adopt(Flock& flock, std::uint32_t first_id, const StepContext& context) override {
        const Columns<float> birds(flock, context.surroundings);
        const Logbook logbook(flock);
        for (std::size_t i = 0; i < flock.size(); ++i) {
            if (flock.id()[i] >= first_id) {
                const Vec3 velocity = p_.flyable(birds.velocity[i], {1, 0, 0});
                const Axes axes = body_axes(velocity, 0);
                const Turn goal{yaw_of(velocity), pitch_of(velocity)};
                birds.store(i, {birds.position[i], velocity, axes.forward, axes.up, 0, goal}, 0);
                logbook.note(i, {glm::length(velocity)});
            }
        }
        context.search.for_each_nearest(
            query(birds.facing()), context.threads,
            [&](std::size_t i, std::span<const Neighbour> /*nearest*/, std::size_t visible) {
                logbook.note_visible(i, visible);
            });
    }

    void react(Flock& flock, const StepContext& context) override {
        const Columns<float> birds(flock, context.surroundings);
        const Logbook logbook(flock);
        const Vec3 centroid = flock_centroid(flock);
        urge_.resize(flock.size());
        context.search.for_each_nearest(
            query(birds.facing()), context.threads,
            [&](std::size_t i, std::span<const Neighbour> nearest, std::size_t visible) {
                const Bird bird = birds.bird(i);
                urge_[i] = urges_of(p_, bird, birds.sight(i, nearest, visible, centroid)).sum();
                if (context.surroundings.has_urge()) {
                    urge_[i] += urge_towards(p_, bird, context.surroundings.urge(i));
                }
                logbook.note_visible(i, visible);
            });
    }

    void move(Flock& flock, std::int64_t /*steps*/, const StepContext& context) override {
        const Columns<float> birds(flock, context.surroundings);
        const Logbook logbook(flock);
        const Vectors acceleration = flock.acceleration();
        parallel_for(flock.size(), context.threads, [&](std::size_t i) {
            const Vec3 velocity_before = birds.velocity[i];
            Bird bird = birds.bird(i);
            logbook.note(i, fly(p_, bird, urge_[i]));
            birds.store(i, bird, p_.time_step);
            acceleration.set(i, (birds.velocity[i] - velocity_before) * (1 / p_.time_step));
        });
    }

    void describe(const Flock& flock, Snapshot& snapshot) const override {
        Logbook::publish_to(snapshot, p_, flock);
        const float* visible = Logbook::visible(flock);
        publish(flock, snapshot, readout::periphery,
                [&](std::size_t i) { return periphery(p_, static_cast<std::size_t>(visible[i])); });
        const Columns<const float> birds(flock, {});
        const float* airspeed = Logbook::airspeed(flock);
        publish(flock, snapshot, readout::effective_lift, [&](std::size_t i) {
            return p_.lift_factor * square(airspeed[i]) * birds.body_up.z[i];
        });
    }

    BirdInsight inspect(const Flock& flock, std::size_t i,
                        const StepContext& context) const override {
        const Columns<const float> birds(flock, context.surroundings);
        const std::vector<Neighbour> visible = visible_from(flock, i, query(birds.facing()));
        const auto nearest = std::span(visible).first(std::min(visible.size(), p_.neighbour_count));
        const Bird bird = birds.bird(i);
        const Urges urges =
            urges_of(p_, bird, birds.sight(i, nearest, visible.size(), flock_centroid(flock)));

        BirdInsight insight = insight_with(flock, i, nearest);
        insight.range = p_.view_radius;
        insight.blind_half_angle = pi - p_.half_view;
        insight.influence_unit = "rad";
        const auto show = [&](const char* label, const Turn& urge) {
            insight.influences.push_back({label, urge.x * bird.left() + urge.y * bird.up});
        };
        show("avoidance", urges.avoidance);
        show("alignment", urges.alignment);
        show("cohesion", urges.cohesion);
        show("boundary", urges.boundary);
        show("roost", urges.roost);
        if (context.surroundings.has_urge()) {
            show(surroundings_label, urge_towards(p_, bird, context.surroundings.urge(i)));
        }
        return insight;
    }

private:
    NearestQuery query(ConstVectors facing) const {
        NearestQuery counting = p_.query(facing);
        counting.count_up_to = p_.boundary_count;
        return counting;
    }

    Parameters p_;
    ModelTraits traits_;
    std::vector<Turn> urge_; // from react() to move()
};

} // namespace
} // namespace murmuration::flock2

const murmuration::ModelInfo& murmuration::flock2_model() {
    static const ModelInfo info{
        .parameters = flock2::parameter_table(),
        .summary = "Neighbours shift the direction that a bird wishes to fly in, and its wings "
                   "follow the wish (Hoetzlein 2024).",
        .make = make_model<flock2::Flock2>};
    return info;
}
