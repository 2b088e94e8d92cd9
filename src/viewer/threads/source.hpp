#pragma once

#include "murmuration/sim/simulation.hpp"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace murmuration {

/// The turn rates of the step that ended at `time`, for the spectrogram.
struct TurnRates {
    double time = 0;      // s
    double time_step = 0; // s
    std::vector<float> rates;
};

using TurnRateSink = std::function<void(TurnRates)>;

/// What the window says of a source. It does not change while the source lives.
struct SourceInfo {
    std::string name;                  // of the preset or the file
    std::string description;           // what to watch for, or how a table was read
    std::optional<Range> timeline;     // s; only a recording has one
    std::vector<std::string> inputs;   // files that no export may replace
    std::vector<std::string> warnings; // to show once, when it opens
};

enum class SavedForm : std::uint8_t { settings, replay, checkpoint };

/// Where the birds come from: a simulation or a recording. Only the feed's worker touches it.
class Source {
public:
    virtual ~Source() = default;

    virtual SourceInfo info() const = 0;
    /// Null for a recording.
    virtual const Settings* settings() const = 0;
    virtual double time() const = 0;
    virtual bool at_end() const = 0;
    virtual Snapshot snapshot(const SnapshotRequest& request) = 0;

    /// Goes on by about `seconds` and by one step at least, but stops early once it has worked for
    /// `budget` seconds. `sink` may be empty.
    virtual void advance(double seconds, double budget, const TurnRateSink& sink) = 0;
    virtual void restart() = 0;

    // Each of these throws InputError where the source cannot do it.
    virtual void seek(double time) = 0;
    /// Returns a remark for the user, or nothing.
    virtual std::string apply(const Command& command) = 0;
    virtual void save(SavedForm form, const std::string& path, const Section& view) const = 0;
};

} // namespace murmuration
