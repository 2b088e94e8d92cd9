#pragma once

#include "core/flock.hpp"
#include "core/random.hpp"
#include "models/surroundings.hpp"
#include "murmuration/core/parameter.hpp"
#include "murmuration/core/snapshot.hpp"
#include "search/neighbour_search.hpp"

#include <algorithm>
#include <memory>
#include <span>
#include <vector>

namespace murmuration {

/// What the simulation, the starts and the picture need to know of a model.
struct ModelTraits {
    double time_step = 0;            // s
    std::int64_t reaction_steps = 1; // birds look round on every step that is a multiple of this
    double mass = 0.08;              // kg
    float cruise_speed = 10;         // m/s
    float spacing = 1;               // m: each bird of a fresh flock gets a cube of this side
    int dimensions = 3;              // 2: all birds lie in z = 0
    bool banks = false;              // whether Flock::bank means anything
    Scenery scenery;                 // has a roost or a sphere
};

/// The steps in the whole number of reactions, at least one, that is nearest to a duration (s).
inline std::int64_t steps_in_whole_reactions(const ModelTraits& traits, double duration) {
    const double reaction_time = traits.time_step * static_cast<double>(traits.reaction_steps);
    return traits.reaction_steps *
           std::max<std::int64_t>(1, std::llround(duration / reaction_time));
}

/// Of a ball, or in two dimensions a disc, that holds the birds at the model's spacing.
inline float cloud_radius(const ModelTraits& traits, std::size_t count) {
    const auto birds = static_cast<float>(count);
    return traits.spacing *
           (traits.dimensions == 2 ? std::sqrt(birds / pi) : std::cbrt(3 * birds / (4 * pi)));
}

/// Scales a ball to a slab of the same volume, three times as wide as it is thick.
inline constexpr Vec3 flattened{1.44F, 1.44F, 0.48F};

struct StepContext {
    std::uint64_t seed;
    std::int64_t step; // the one about to be taken
    double time;       // s
    int threads;
    const NeighbourSearch& search; // up to date in adopt() and react()
    Surroundings surroundings;     // empty in adopt()

    RandomKey random_key(Purpose purpose) const { return {seed, step, purpose}; }
};

/// The rules of one model under fixed parameters; a change of parameters makes a new object. All
/// that a bird remembers lives in columns of the Flock named "model.*". Members are scratch space.
class Model {
public:
    virtual ~Model() = default;

    virtual ModelTraits traits() const = 0;
    /// One bird of the model's own start, `start = "flock"`, for a flock of `count`.
    virtual BirdState start_bird(std::size_t count, Random& random) const = 0;
    /// Makes the model's columns, even for no birds, and fills them for the birds whose id is
    /// `first_id` or more: at the start, when added, or taken over from another model. It may mend
    /// their velocity and bank.
    virtual void adopt(Flock& flock, std::uint32_t first_id, const StepContext& context) = 0;
    /// Where a bird that is put at `position` must be instead, as for a wall or an obstacle.
    virtual Vec3 confine(const Vec3& position) const { return position; }

    /// All birds look round and decide. Positions and velocities stay as they are.
    virtual void react(Flock& flock, const StepContext& context) = 0;
    /// Moves all birds by `steps` steps, 1 to reaction_steps, and sets their acceleration.
    virtual void move(Flock& flock, std::int64_t steps, const StepContext& context) = 0;

    /// Adds the model's read-outs and constants to a snapshot that holds the birds.
    virtual void describe(const Flock& flock, Snapshot& snapshot) const = 0;
    /// One bird's view of the present state. The search is stale here: go through all birds.
    virtual BirdInsight inspect(const Flock& flock, std::size_t bird,
                                const StepContext& context) const = 0;
};

struct ModelInfo {
    ParameterTable parameters; // its name and title are the model's
    std::string_view summary;  // one sentence, with the source
    std::int64_t bird_limit = max_birds;
    std::unique_ptr<Model> (*make)(const Section& parameters) = nullptr;
};

/// The default comes first.
std::span<const ModelInfo* const> all_models();
const ModelInfo& find_model(std::string_view name);

/// Publishes value(i) of every bird i as a read-out, in the snapshot's order.
template <class Function>
void publish(const Flock& flock, Snapshot& snapshot, std::string_view name, const Function& value) {
    std::vector<float>& values = snapshot.readouts[std::string(name)];
    values.resize(flock.size());
    const std::uint32_t* rank = flock.rank();
    for (std::size_t i = 0; i < flock.size(); ++i) {
        values[rank[i]] = value(i);
    }
}

} // namespace murmuration
