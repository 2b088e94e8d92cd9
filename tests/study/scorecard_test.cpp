#include "measure/statistics.hpp"
#include "study/scorecard/scorecard.hpp"
#include "study/validate/trial.hpp"

#include "support/catch.hpp"
#include <algorithm>

namespace murmuration {
namespace {

using Numbers = std::vector<double>;

std::vector<FlockFigures> tabled_flocks(std::map<std::string, double> RomeFlock::*source) {
    std::vector<FlockFigures> flocks;
    for (const RomeFlock& flock : rome_flocks()) {
        FlockFigures figures{flocks.size(), flock.*source};
        figures.mean.insert({{"largest_share", 1},
                             {"collisions", 0},
                             {"fore_aft", 0.7},
                             {"nnd_skew", 0.37},
                             {"border_gap", 0.04},
                             {"correlation_ratio", 0.44}});
        flocks.push_back(figures);
    }
    return flocks;
}

TEST_CASE("the published model's figures get the papers' verdicts") {
    const Scorecard card = score_flocks(tabled_flocks(&RomeFlock::published));
    for (std::size_t i = 0; i < card.traits.size(); ++i) {
        CAPTURE(card.traits[i].key, card.traits[i].p);
        if (card.traits[i].key == "i1_dot_g") {
            // The table's two decimals give a rank sum of 8.5, where the paper reports 6.
            CHECK(card.traits[i].p == 56.0 / 1024);
        } else {
            CHECK(card.traits[i].passes == rome_traits()[i].published_passes);
        }
    }
    CHECK(card.conditions.front().key == "nnd_mean_error");
    CHECK(card.conditions.front().value == Approx(0.03).margin(0.005));
    CHECK(card.valid);
}

TEST_CASE("a score does not count when a condition fails or a figure is missing") {
    std::vector<FlockFigures> flocks = tabled_flocks(&RomeFlock::field);
    REQUIRE(score_flocks(flocks).score == 10);
    const auto [key, value] = GENERATE(table<std::string, double>({{"nnd_interior", 0.8},
                                                                   {"nnd_interior", NAN},
                                                                   {"collisions", 0.011},
                                                                   {"largest_share", NAN}}));
    flocks[0].mean[key] = value;
    flocks[0].mean["thickness"] = NAN;
    CHECK_FALSE(score_flocks(flocks).valid);
    CHECK(score_flocks(flocks).score == 9);
}

TEST_CASE("each metric's field range is that of the ten flocks") {
    for (const auto& column : rome_flocks().front().field) {
        Numbers values;
        for (const RomeFlock& flock : rome_flocks()) {
            values.push_back(flock.field.at(column.first));
        }
        const Range range = metric_table()[metric_index(column.first)].field.value();
        CHECK(range.low == min_of(values));
        CHECK(range.high == max_of(values));
    }
}

} // namespace
} // namespace murmuration
