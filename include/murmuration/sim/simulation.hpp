#pragma once

#include "murmuration/core/snapshot.hpp"
#include "murmuration/sim/command.hpp"
#include "murmuration/sim/settings.hpp"
#include "murmuration/sim/state.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace murmuration {

struct SnapshotRequest {
    bool details = true; // accelerations and read-outs, which drawing alone does not need
    std::optional<std::uint32_t> inspect; // the id of the bird for Snapshot::insight
};

/// Wall-clock seconds spent in each part of stepping.
struct StepProfile {
    double sorting = 0;
    double scanning = 0;
    double integrating = 0;
};

/// A flock and its clock. The result depends on the settings and the commands alone: not on the
/// threads, on how steps are grouped into calls, or on snapshots. Use it from one thread at a time.
class Simulation {
public:
    /// threads = 0 uses all. Bad settings throw InputError.
    explicit Simulation(const Settings& settings, int threads = 0);
    /// Starts at time 0 with the birds of a frame, which keep their ids. Birds with an unknown
    /// velocity fly along +x at the cruise speed.
    Simulation(const Settings& settings, const Snapshot& first_frame, int threads = 0);
    /// Goes on from a saved state. An inconsistent one throws InputError.
    explicit Simulation(const SimulationState& state, int threads = 0);
    Simulation(Simulation&& other) noexcept;
    Simulation& operator=(Simulation&& other) noexcept;
    ~Simulation();

    /// Throws RunError, naming the likely settings, where the integration diverges; the birds are
    /// then lost, and every further step or snapshot throws the same.
    void advance(std::int64_t steps);
    /// Advances to the step nearest to `time` (s), and by `max_steps` at most. False if cut short.
    bool advance_to(double time, std::int64_t max_steps = INT64_MAX);
    /// Acts from the next step on. A refused command throws InputError and changes nothing.
    void apply(const Command& command);

    Snapshot snapshot(const SnapshotRequest& request = {}) const;
    /// The same, reusing the memory of an older snapshot.
    void snapshot(Snapshot& out, const SnapshotRequest& request = {}) const;
    /// The last step's turn rate (rad/s) of the `count` birds with the lowest ids.
    std::vector<float> turn_rates(std::size_t count) const;
    SimulationState state() const;

    /// As they are now, with the timed changes still to come. "birds" is the present number.
    const Settings& settings() const;
    /// Settings that repeat this run from time 0, with every command as a timed change.
    Settings replay() const;
    /// Whether it began with the birds of a frame, which replay() does not hold.
    bool began_from_frame() const;
    double time() const;
    double time_step() const;
    std::int64_t step() const;
    std::size_t birds() const;
    int threads() const;
    const StepProfile& profile() const;

private:
    class Engine;
    std::unique_ptr<Engine> engine_;
};

} // namespace murmuration
