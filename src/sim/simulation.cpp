#include "murmuration/sim/simulation.hpp"

#include "murmuration/core/error.hpp"
#include "sim/engine.hpp"
#include "sim/setup.hpp"

namespace murmuration {
namespace {

Settings with_birds(Settings settings, std::size_t count) {
    settings.set(Setup::birds_key, static_cast<std::int64_t>(count));
    return settings;
}

} // namespace

Simulation::Simulation(const Settings& settings, int threads)
    : engine_(std::make_unique<Engine>(settings, threads)) {
    engine_->start();
}

Simulation::Simulation(const Settings& settings, const Snapshot& first_frame, int threads)
    : engine_(std::make_unique<Engine>(with_birds(settings, first_frame.size()), threads)) {
    engine_->start_from(first_frame);
}

Simulation::Simulation(const SimulationState& state, int threads)
    : engine_(std::make_unique<Engine>(state.settings, threads)) {
    engine_->restore(state);
}

Simulation::Simulation(Simulation&& other) noexcept = default;
Simulation& Simulation::operator=(Simulation&& other) noexcept = default;
Simulation::~Simulation() = default;

void Simulation::advance(std::int64_t steps) {
    engine_->advance(std::numeric_limits<double>::infinity(), steps);
}

bool Simulation::advance_to(double time, std::int64_t max_steps) {
    if (std::isnan(time)) {
        throw InputError("the time to advance to is not a number");
    }
    return engine_->advance(time, max_steps);
}

void Simulation::apply(const Command& command) {
    engine_->apply(command);
}

Snapshot Simulation::snapshot(const SnapshotRequest& request) const {
    Snapshot out;
    engine_->snapshot(out, request);
    return out;
}

void Simulation::snapshot(Snapshot& out, const SnapshotRequest& request) const {
    engine_->snapshot(out, request);
}

std::vector<float> Simulation::turn_rates(std::size_t count) const {
    return engine_->turn_rates(count);
}

SimulationState Simulation::state() const {
    return engine_->state();
}

const Settings& Simulation::settings() const {
    engine_->forget_changes_made();
    return engine_->settings_;
}

Settings Simulation::replay() const {
    return engine_->replay();
}

bool Simulation::began_from_frame() const {
    return engine_->began_from_frame_;
}

double Simulation::time() const {
    return engine_->clock_.time();
}

double Simulation::time_step() const {
    return engine_->clock_.time_step;
}

std::int64_t Simulation::step() const {
    return engine_->clock_.step;
}

std::size_t Simulation::birds() const {
    return engine_->flock_.size();
}

int Simulation::threads() const {
    return engine_->threads_;
}

const StepProfile& Simulation::profile() const {
    return engine_->profile_;
}

} // namespace murmuration
