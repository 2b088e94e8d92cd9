// The example of docs/adding-a-model.md: birds that take the mean heading of their neighbours.
#include "core/fields.hpp"
#include "core/parallel.hpp"
#include "models/toolkit.hpp"

namespace murmuration::follow {
namespace {

constexpr float time_step = 0.0625F; // s
constexpr std::string_view wish_column = "model.wish";

struct Parameters : Fields {
    using Fields::Fields;

    // clang-format off
    // key, symbol, unit, default, valid range, slider range, group, help
    float noise = real(basic({"noise", "η", "", 0.1, {0, 100}, {0, 1}, "Rules",
        "The size of a random push to the heading."}));
    float speed = real(basic({"speed", "v", "m/s", 10.0, {0.01, 1000}, {2, 30}, "Rules",
        "The constant speed of every bird."}));
    std::size_t neighbours = whole({"neighbours", "k", "birds", std::int64_t{7}, {1, max_nearest},
        {1, 30}, "Rules", "How many of the nearest birds a bird copies."});
    // clang-format on
};

class Follow final : public Model {
public:
    explicit Follow(const Section& section) : p_(section) {}

    ModelTraits traits() const override {
        return {.time_step = time_step, .cruise_speed = p_.speed, .scenery = {.roost_radius = 50}};
    }

    BirdState start_bird(std::size_t count, Random& random) const override {
        return {cloud_radius(traits(), count) * random.in_unit_ball(),
                p_.speed * random.unit_vector()};
    }

    // A bird remembers the heading that it wishes for. It starts with the one that it has.
    void adopt(Flock& flock, std::uint32_t first_id, const StepContext& /*context*/) override {
        const ConstVectors velocity = flock.velocity();
        const Vectors wish = flock.vectors(wish_column);
        for (std::size_t i = 0; i < flock.size(); ++i) {
            if (flock.id()[i] >= first_id) {
                wish.set(i, unit(velocity[i], {1, 0, 0}));
            }
        }
    }

    void react(Flock& flock, const StepContext& context) override {
        const ConstVectors velocity = flock.velocity();
        const Vectors wish = flock.vectors(wish_column);
        const RandomKey key = context.random_key(Purpose::noise);
        context.search.for_each_nearest(
            {.count = p_.neighbours}, context.threads,
            [&](std::size_t i, std::span<const Neighbour> nearest, std::size_t /*seen*/) {
                Vec3 sum{0};
                for (const Neighbour& other : nearest) {
                    sum += velocity[other.index];
                }
                const Vec3 noise = p_.noise * Random(key, flock.id()[i]).unit_vector();
                const Vec3 urge = time_step / p_.speed * context.surroundings.urge(i);
                wish.set(i, unit(wish[i] + unit(sum) + noise + urge, wish[i]));
            });
    }

    void move(Flock& flock, std::int64_t /*steps*/, const StepContext& context) override {
        const Motion motion(flock, time_step);
        const ConstVectors wish = flock.vectors(wish_column);
        parallel_for(flock.size(), context.threads, [&](std::size_t i) {
            const Vec3 velocity = p_.speed * wish[i];
            motion.set(i, motion[i].position + time_step * velocity, velocity);
        });
    }

    void describe(const Flock& /*flock*/, Snapshot& /*snapshot*/) const override {}

    BirdInsight inspect(const Flock& flock, std::size_t bird,
                        const StepContext& /*context*/) const override {
        return insight_with(flock, bird, visible_from(flock, bird, {.count = p_.neighbours}));
    }

private:
    Parameters p_;
};

} // namespace

const ModelInfo& model() {
    static const ModelInfo info{.parameters = {"follow", "Follow", rows_of<Parameters>()},
                                .summary = "Birds that copy their neighbours' heading.",
                                .make = make_model<Follow>};
    return info;
}

} // namespace murmuration::follow
