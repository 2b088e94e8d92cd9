#include "study/scorecard/scorecard.hpp"

#include "measure/statistics.hpp"

#include <algorithm>

namespace murmuration {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();

/// Unlike mean_of, it does not pass over a flock that lacks the figure.
double mean_of_every(std::span<const double> values) {
    return all_known(values) ? mean_of(values) : unknown;
}

std::vector<double> flock_column(std::span<const FlockFigures> flocks, const std::string& key) {
    std::vector<double> values;
    for (const FlockFigures& flock : flocks) {
        const auto found = flock.mean.find(key);
        values.push_back(found != flock.mean.end() ? found->second : unknown);
    }
    return values;
}

ScoredFigure score_trait(const Trait& trait, std::span<const FlockFigures> flocks) {
    const std::vector<double> model = flock_column(flocks, trait.key);
    ScoredFigure score{trait.key, mean_of_every(model)};
    if (trait.band) {
        score.passes = score.value > trait.band->low && score.value < trait.band->high;
        return score;
    }
    std::vector<double> field;
    std::vector<double> errors;
    std::vector<double> sizes;
    for (std::size_t i = 0; i < flocks.size(); ++i) {
        field.push_back(rome_flocks().at(flocks[i].flock).field.at(trait.key));
        errors.push_back(model[i] - field.back());
        sizes.push_back(std::abs(errors.back()));
    }
    score.field = mean_of(field);
    score.p = wilcoxon_p(errors);
    score.mean_error = mean_of_every(errors);
    score.mean_absolute_error = mean_of_every(sizes);
    score.passes = score.p > 0.05;
    return score;
}

} // namespace

const std::vector<Trait>& rome_traits() {
    static const std::vector<Trait> traits{
        {"aspect_21", "Aspect I2/I1", {}, true},
        {"aspect_31", "Aspect I3/I1", {}, true},
        {"v_dot_i1", "Flight across the slab", {}, true},
        {"balance_shift", "Balance shift", {}, true},
        {"thickness", "Thickness"},
        {"volume", "Volume"},
        {"i1_dot_g", "Level shape"},
        {"v_dot_g", "Climb or dive"},
        {"fore_aft", "Few neighbours ahead and behind", Range{-endless, 0.9}, true},
        {"nnd_skew", "NND skewed to the right", Range{0, endless}, true},
        {"border_gap", "Border denser than the interior", Range{-endless, 0}},
        {"correlation_ratio", "Scale-free correlation", Range{0.3, 0.4}},
    };
    return traits;
}

Scorecard score_flocks(std::vector<FlockFigures> flocks) {
    Scorecard card{.flocks = std::move(flocks)};
    for (const Trait& trait : rome_traits()) {
        card.traits.push_back(score_trait(trait, card.flocks));
        card.score += card.traits.back().passes ? 1 : 0;
    }
    std::vector<double> errors = flock_column(card.flocks, "nnd_interior");
    for (std::size_t i = 0; i < errors.size(); ++i) {
        errors[i] =
            std::abs(errors[i] / rome_flocks().at(card.flocks[i].flock).field.at("nnd") - 1);
    }
    const double nnd_error = mean_of_every(errors); // relative to the field
    const double worst_error = all_known(errors) ? max_of(errors) : unknown;
    const double largest_share = mean_of_every(flock_column(card.flocks, "largest_share"));
    const double collisions = mean_of_every(flock_column(card.flocks, "collisions"));
    card.conditions = {{"nnd_mean_error", nnd_error, nnd_error <= 0.07},
                       {"nnd_worst_error", worst_error, worst_error <= 0.16},
                       {"largest_share", largest_share, largest_share >= 0.8},
                       {"collisions", collisions, collisions < 0.001}};
    card.valid = std::ranges::all_of(card.conditions, &ScoredFigure::passes);
    return card;
}

} // namespace murmuration
