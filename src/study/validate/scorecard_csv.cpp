#include "formats/csv.hpp"
#include "measure/mean.hpp"
#include "study/validate/scorecard.hpp"

namespace murmuration {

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
