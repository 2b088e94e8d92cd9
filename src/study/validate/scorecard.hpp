#pragma once

#include "murmuration/sim/settings.hpp"

#include <cstdint>
#include <map>
#include <optional>
#include <span>

namespace murmuration {

/// A flock measured over Rome (Ballerini et al. 2008), as tabled by Hildenbrandt et al. (2010).
struct RomeFlock {
    std::string event; // "32-06"
    std::int64_t birds = 0;
    double separation_radius = 0;            // m
    double cruise_speed = 0;                 // m/s
    std::map<std::string, double> field;     // by metric key
    std::map<std::string, double> published; // the 2010 paper's model

    /// `base` with this flock's three values.
    Settings applied_to(Settings base) const;
};

const std::vector<RomeFlock>& rome_flocks();
/// Places in rome_flocks() for "32-06,28-10"; all ten for "". InputError for an unknown one.
std::vector<std::size_t> find_rome_flocks(std::string_view list);

/// A flock's means of the samples every 2 s from 20 to 80 s, by metric key. "correlation_ratio" is
/// correlation_length / span, and "largest_share" flock_birds / birds. NaN where never known.
struct FlockFigures {
    std::size_t flock = 0; // in rome_flocks()
    std::map<std::string, double> mean;
};

/// A trait passes when the rank test against the field gives p > 0.05, or else within its band.
struct Trait {
    std::string key;
    std::string label;
    std::optional<Range> band;     // without its ends
    bool published_passes = false; // in the papers' own model
};

const std::vector<Trait>& rome_traits();

struct TraitScore {
    std::string key; // a metric, or "border_gap" (nnd_border − nnd_interior), "correlation_ratio"
    double value = 0; // the mean over the flocks
    // These are NaN for the four traits that have a band in place of field values.
    double field = 0;
    double p = 0;
    double mean_error = 0;          // model − field
    double mean_absolute_error = 0; // |model − field|
    bool passes = false;
};

struct ScoreCondition {
    std::string key;
    double value = 0;
    bool holds = false;
};

/// The scorecard of one seed.
struct Scorecard {
    std::int64_t seed = 0;
    std::vector<FlockFigures> flocks;
    std::vector<TraitScore> traits; // twelve
    int score = 0;

    // The score counts only while these hold.
    double nnd_mean_error = 0;  // of nnd_interior, relative to the field: at most 0.07
    double nnd_worst_error = 0; // at most 0.16
    double largest_share = 0;   // at least 0.8
    double collisions = 0;      // below 0.001
    bool valid = false;

    std::vector<ScoreCondition> conditions() const;
};

/// Scores figures, from whatever source.
Scorecard score_flocks(std::vector<FlockFigures> flocks);

/// Flies each flock with each seed, side by side; one scorecard a seed. `base` must be StarDisplay.
/// Five flocks or fewer cannot fail the rank test, so judge those by the errors.
std::vector<Scorecard> run_scorecards(const Settings& base, std::span<const std::int64_t> seeds,
                                      std::span<const std::size_t> flocks, int threads);

/// One row a figure: seed, kind (trait, condition, score or flock), name, flock, value, field, p,
/// mean_error, mean_absolute_error, passes.
std::string scorecards_to_csv(std::span<const Scorecard> scorecards);

} // namespace murmuration
