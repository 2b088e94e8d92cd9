#include "formats/csv.hpp"
#include "study/scorecard/scorecard.hpp"

namespace murmuration {

std::string scorecards_to_csv(std::span<const Scorecard> scorecards) {
    CsvWriter csv;
    for (const Scorecard& card : scorecards) {
        const auto row = [&](std::string_view kind, const std::string& flock,
                             const ScoredFigure& figure) {
            csv.integer(card.seed).text(kind).text(figure.key).text(flock).number(figure.value);
            csv.number(figure.field).number(figure.p).number(figure.mean_error);
            csv.number(figure.mean_absolute_error);
            csv.text(kind == "flock" ? "" : (figure.passes ? "1" : "0")).end_row();
        };
        row("score", "", {"score", static_cast<double>(card.score), card.valid});
        for (const ScoredFigure& condition : card.conditions) {
            row("condition", "", condition);
        }
        for (const ScoredFigure& trait : card.traits) {
            row("trait", "", trait);
        }
        for (const FlockFigures& figures : card.flocks) {
            const RomeFlock& flock = rome_flocks().at(figures.flock);
            for (const auto& [key, value] : figures.mean) {
                const double field = flock.field.contains(key) ? flock.field.at(key) : unknown;
                row("flock", flock.event, {.key = key, .value = value, .field = field});
            }
        }
    }
    return "seed,kind,name,flock,value,field,p,mean_error,mean_absolute_error,passes\n" +
           csv.take();
}

} // namespace murmuration
