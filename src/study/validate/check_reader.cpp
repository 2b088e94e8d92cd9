#include "study/report/readable_number.hpp"
#include "study/validate/experiment_table.hpp"
#include "study/validate/procedure.hpp"

namespace murmuration {
namespace {

std::string figure_or_words(const ExperimentTable& table, std::string_view key) {
    const toml::node* node = table.find(key);
    return node != nullptr && node->is_number() ? readable_number(table.number(key), 6)
                                                : table.text(key);
}

void read_limits(const ExperimentTable& table, Check& check) {
    const auto limit = [&](std::optional<Limit>& side, std::string_view key, Limit value) {
        if (side) {
            table.fail(key, "a check takes one lower and one upper limit at most");
        }
        side = value;
    };
    if (const std::optional<Range> band = table.range("band")) {
        check.low = Limit{band->low};
        check.high = Limit{band->high};
    }
    if (const std::optional<double> share = table.number("within", {0, 100})) {
        const std::optional<double> centre = table.number("published");
        if (!centre) {
            table.fail("within", "within needs a published number");
        }
        limit(check.low, "within", {*centre - *share * std::abs(*centre)});
        limit(check.high, "within", {*centre + *share * std::abs(*centre)});
    }
    for (const std::string_view key : {"at_least", "above", "at_most", "below"}) {
        if (const std::optional<double> value = table.number(key)) {
            const bool is_lower = key == "at_least" || key == "above";
            limit(is_lower ? check.low : check.high, key, {*value, key.starts_with("at_")});
        }
    }
}

/// Empty where the check needs runs that are left out.
std::optional<Check> read_check(const ExperimentTable& table, const Experiment& experiment) {
    if (table.find("metric") == nullptr) {
        table.fail("metric", "a check needs a metric");
    }
    Check check{.metric = table.text("metric")};
    check.label = table.text("label", formula_label(check.metric));
    check.published = figure_or_words(table, "published");
    check.field = figure_or_words(table, "field");
    check.source = table.text("source", experiment.source);
    check.over_seeds =
        static_cast<OverSeeds>(table.choice("over_seeds", {"mean", "median", "min", "max"}));
    check.expect =
        static_cast<Expectation>(table.choice("expect", {"pass", "not reproduced", "report only"}));
    check.effect = static_cast<Effect>(table.choice("effect", {"higher", "lower"}));
    read_limits(table, check);

    Experiment whole{.runs = experiment.runs};
    for (ExperimentRun& run : whole.runs) {
        run.left_out = false;
    }
    std::vector<std::size_t> fitted = table.runs(table.find("runs"), experiment);
    if (fitted.size() < 2) { // a fit then needs the runs that are left out
        fitted = table.runs(table.find("runs"), whole);
    }
    const auto formula_in = [&](std::string_view run_key) {
        const std::string name = table.text(run_key, experiment.runs.front().name);
        const std::size_t run = table.at(run_key, [&] { return find_run(experiment.runs, name); });
        return table.at("metric",
                        [&] { return parse_formula(check.metric, experiment.runs, run, fitted); });
    };
    check.formula = formula_in("run");
    if ((table.find("baseline") == nullptr) != (table.find("effect") == nullptr)) {
        table.fail("baseline", "baseline and effect go together");
    }
    if (table.find("baseline") != nullptr) {
        check.baseline = formula_in("baseline");
        if (experiment.seeds < 3) {
            table.fail("baseline", "an effect is judged over 3 seeds at least");
        }
    }
    if (check.expect == Expectation::pass && check.criterion().empty()) {
        table.fail("metric",
                   "a check needs a band, a limit or a baseline, or else expect = \"report only\"");
    }
    if (needs_left_out_run(check.formula, experiment) ||
        needs_left_out_run(check.baseline.value_or(Formula{}), experiment)) {
        return std::nullopt;
    }
    return check;
}

void add_procedure_checks(Experiment& experiment, std::size_t place) {
    const ExperimentRun& run = experiment.runs[place];
    if (run.left_out || run.trial.procedure.empty()) {
        return;
    }
    const Procedure& procedure = find_procedure(run.trial.procedure);
    for (Check& check : procedure.checks != nullptr ? procedure.checks() : std::vector<Check>{}) {
        check.formula = parse_formula(check.metric, experiment.runs, place);
        check.source = experiment.source;
        if (experiment.runs.size() > 1) {
            check.label = run.label + ": " + check.label;
        }
        experiment.checks.push_back(std::move(check));
    }
}

} // namespace

void read_checks(const ExperimentTable& file, Experiment& experiment) {
    for (const ExperimentTable& table :
         file.tables("check", {"metric", "label", "source", "run", "runs", "over_seeds",
                               "published", "field", "band", "at_least", "at_most", "above",
                               "below", "within", "baseline", "effect", "expect"})) {
        if (std::optional<Check> check = read_check(table, experiment)) {
            experiment.checks.push_back(std::move(*check));
        }
    }
    for (std::size_t run = 0; run < experiment.runs.size(); ++run) {
        add_procedure_checks(experiment, run);
    }
}

} // namespace murmuration
