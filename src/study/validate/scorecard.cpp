#include "study/validate/scorecard.hpp"

#include "io/csv.hpp"
#include "measure/mean.hpp"
#include "murmuration/core/error.hpp"
#include "study/validate/statistics.hpp"
#include "study/validate/trial.hpp"

#include <algorithm>
#include <numeric>

namespace murmuration {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();

/// Unlike mean_of, it does not pass over a flock that lacks the figure.
double mean_of_every(std::span<const double> values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); })
               ? mean_of(values)
               : unknown;
}

std::vector<double> flock_column(std::span<const FlockFigures> flocks, const std::string& key) {
    std::vector<double> values;
    for (const FlockFigures& flock : flocks) {
        const auto found = flock.mean.find(key);
        values.push_back(found != flock.mean.end() ? found->second : unknown);
    }
    return values;
}

TraitScore score_trait(const Trait& trait, std::span<const FlockFigures> flocks) {
    const std::vector<double> model = flock_column(flocks, trait.key);
    TraitScore score{trait.key, mean_of_every(model), unknown, unknown, unknown, unknown};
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

FlockFigures fly_rome_flock(const Settings& base, std::int64_t seed, std::size_t flock,
                            int threads) {
    Trial trial{rome_flocks().at(flock).applied_to(base), 80, 20, 2};
    trial.settings.set("seed", seed);
    trial.columns = parse_columns(
        "birds,flock_birds,nnd,nnd_interior,nnd_border,nnd_skew,collisions,fore_aft,flock_speed,"
        "polarisation,correlation_length,span,thickness,aspect_21,aspect_31,i1_dot_g,v_dot_g,"
        "v_dot_i1,volume,balance_shift,altitude");
    const TrialResult result = fly(trial, threads);
    const auto mean_ratio = [&](const std::string& above, const std::string& below) {
        Mean ratio;
        for (std::size_t i = 0; i < result.series.at(above).size(); ++i) {
            ratio.add(result.series.at(above)[i] / result.series.at(below)[i]);
        }
        return ratio.value();
    };
    FlockFigures figures{flock};
    for (const std::string& key : trial.columns) {
        figures.mean[key] = mean_of(result.series.at(key));
    }
    figures.mean["border_gap"] = figures.mean["nnd_border"] - figures.mean["nnd_interior"];
    figures.mean["correlation_ratio"] = mean_ratio("correlation_length", "span");
    figures.mean["largest_share"] = mean_ratio("flock_birds", "birds");
    return figures;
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
    card.nnd_mean_error = mean_of_every(errors);
    card.nnd_worst_error = std::isnan(card.nnd_mean_error) ? unknown : max_of(errors);
    card.largest_share = mean_of_every(flock_column(card.flocks, "largest_share"));
    card.collisions = mean_of_every(flock_column(card.flocks, "collisions"));
    card.valid = std::ranges::all_of(card.conditions(), &ScoreCondition::holds);
    return card;
}

std::vector<ScoreCondition> Scorecard::conditions() const {
    return {{"nnd_mean_error", nnd_mean_error, nnd_mean_error <= 0.07},
            {"nnd_worst_error", nnd_worst_error, nnd_worst_error <= 0.16},
            {"largest_share", largest_share, largest_share >= 0.8},
            {"collisions", collisions, collisions < 0.001}};
}

std::vector<Scorecard> run_scorecards(const Settings& base, std::span<const std::int64_t> seeds,
                                      std::span<const std::size_t> flocks, int threads) {
    if (base.model() != "stardisplay") {
        throw InputError("the Rome scorecard sets each flock's separation_radius and cruise_speed, "
                         "so it needs the model stardisplay, not " +
                         base.model());
    }
    std::vector<std::size_t> largest_first(flocks.size());
    std::iota(largest_first.begin(), largest_first.end(), 0U);
    std::ranges::sort(largest_first, std::greater(),
                      [&](std::size_t place) { return rome_flocks().at(flocks[place]).birds; });
    std::vector<std::vector<FlockFigures>> figures(seeds.size(),
                                                   std::vector<FlockFigures>(flocks.size()));
    side_by_side(seeds.size() * flocks.size(), threads, [&](std::size_t job, int own_threads) {
        const std::size_t seed = job % seeds.size();
        const std::size_t place = largest_first[job / seeds.size()];
        figures[seed][place] = fly_rome_flock(base, seeds[seed], flocks[place], own_threads);
    });
    std::vector<Scorecard> cards;
    for (std::size_t seed = 0; seed < seeds.size(); ++seed) {
        cards.push_back(score_flocks(std::move(figures[seed])));
        cards.back().seed = seeds[seed];
    }
    return cards;
}

std::string scorecards_to_csv(std::span<const Scorecard> scorecards) {
    CsvWriter csv;
    for (const Scorecard& card : scorecards) {
        const auto row = [&](std::string_view kind, const std::string& flock,
                             const TraitScore& figure) {
            csv.integer(card.seed).text(kind).text(figure.key).text(flock).number(figure.value);
            csv.number(figure.field).number(figure.p).number(figure.mean_error);
            csv.number(figure.mean_absolute_error);
            csv.text(kind == "flock" ? "" : (figure.passes ? "1" : "0")).end_row();
        };
        const auto plain = [](const std::string& key, double value, bool passes) {
            return TraitScore{key, value, unknown, unknown, unknown, unknown, passes};
        };
        row("score", "", plain("score", card.score, card.valid));
        for (const ScoreCondition& condition : card.conditions()) {
            row("condition", "", plain(condition.key, condition.value, condition.holds));
        }
        for (const TraitScore& trait : card.traits) {
            row("trait", "", trait);
        }
        for (const FlockFigures& figures : card.flocks) {
            const RomeFlock& flock = rome_flocks().at(figures.flock);
            for (const auto& [key, value] : figures.mean) {
                TraitScore figure = plain(key, value, false);
                const auto field = flock.field.find(key == "nnd_interior" ? "nnd" : key);
                figure.field = field != flock.field.end() ? field->second : unknown;
                row("flock", flock.event, figure);
            }
        }
    }
    return "seed,kind,name,flock,value,field,p,mean_error,mean_absolute_error,passes\n" +
           csv.take();
}

} // namespace murmuration
