#include "plot/readable_number.hpp"
#include "study/validate/procedure.hpp"
#include "study/validate/reader/experiment_reader.hpp"

#include <algorithm>

namespace murmuration {
namespace {

std::string figure_or_words(const TomlTable& table, std::string_view key) {
    const toml::node* node = table.find(key);
    if (node != nullptr && node->is_array()) {
        return readable_range(table.range(key).value_or(Range{}), 6);
    }
    return node != nullptr && node->is_number() ? readable_number(table.number(key), 6)
                                                : table.text(key);
}

/// Gives the check's formula in the run that a key names, with that run's label.
using FormulaInRun = FunctionRef<ClaimBound(const TomlTable&, std::string_view)>;

Statement read_claim(const TomlTable& claim, FormulaInRun formula_in) {
    const auto bound = [&](std::string_view key) -> std::optional<ClaimBound> {
        if (!claim.has(key)) {
            return std::nullopt;
        }
        if (!claim.find(key)->is_string()) {
            const double value = claim.number(key).value_or(0);
            return ClaimBound{{.constant = value}, readable_number(value, 6)};
        }
        return formula_in(claim, key);
    };
    Statement statement{.above = bound("above"), .below = bound("below")};
    if (!statement.is_claim()) {
        claim.fail("above", "a claim needs above or below: a number, or the name of a run");
    }
    return statement;
}

/// What the model's paper says comes before what was found in the field.
Statement read_statement(const TomlTable& table, const Check& check, FormulaInRun formula_in) {
    const std::string_view key = table.has("published") ? "published" : "field";
    const toml::node* said = table.find(key);
    const bool in_words = said != nullptr && said->is_string();
    if (table.has("spread") && (said == nullptr || !said->is_number())) {
        table.fail("spread", "spread needs a published or field number");
    }
    if (const toml::node* claim = table.find("claim")) {
        if (!in_words) {
            table.fail("claim", "a claim needs its words, in published or field");
        }
        return read_claim({table.document(), *claim, "claim", {"above", "below"}}, formula_in);
    }
    if (in_words && check.baseline) {
        const ClaimBound bound = formula_in(table, "baseline");
        return check.effect == Effect::higher ? Statement{.above = bound}
                                              : Statement{.below = bound};
    }
    if (said == nullptr || in_words) {
        return {};
    }
    return {said->is_array() ? table.range(key)
                             : agreeing_values(table.number(key).value_or(0),
                                               table.number("spread", {0, 1e300}).value_or(0))};
}

void read_limits(const TomlTable& table, Check& check) {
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
std::optional<Check> read_check(const TomlTable& table, const Experiment& experiment) {
    if (!table.has("metric")) {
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
    std::vector<std::size_t> fitted = named_runs(table.document(), table.find("runs"), experiment);
    if (fitted.size() < 2) { // a fit then needs the runs that are left out
        fitted = named_runs(table.document(), table.find("runs"), whole);
    }
    const auto formula_in = [&](const TomlTable& holder, std::string_view run_key) {
        const std::string name = holder.text(run_key, experiment.runs.front().name);
        const std::size_t run =
            holder.at(run_key, [&] { return place_of("run", name, experiment.runs); });
        const auto parse = [&] {
            return parse_formula(check.metric, experiment.runs, run, fitted);
        };
        return ClaimBound{table.at("metric", parse), experiment.runs[run].label};
    };
    check.formula = formula_in(table, "run").formula;
    if (table.has("baseline") != table.has("effect")) {
        table.fail("baseline", "baseline and effect go together");
    }
    if (table.has("baseline")) {
        check.baseline = formula_in(table, "baseline").formula;
        if (experiment.seeds < 3) {
            table.fail("baseline", "an effect is judged over 3 seeds at least");
        }
    }
    check.statement = read_statement(table, check, formula_in);
    if (check.statement.is_claim() && experiment.seeds < 3) {
        table.fail("claim", "a claim is judged over 3 seeds at least");
    }
    if (check.expect == Expectation::pass && check.criterion().empty()) {
        table.fail("metric",
                   "a check needs a band, a limit or a baseline, or else expect = \"report only\"");
    }
    if (std::ranges::any_of(check.formulas(), [&](const Formula& formula) {
            return needs_left_out_run(formula, experiment);
        })) {
        return std::nullopt;
    }
    return check;
}

void add_procedure_checks(Experiment& experiment, std::size_t place) {
    const ExperimentRun& run = experiment.runs[place];
    const Procedure& procedure = find_procedure(run.trial.procedure);
    if (run.left_out || procedure.checks == nullptr) {
        return;
    }
    for (Check& check : procedure.checks(run.trial)) {
        check.formula = parse_formula(check.metric, experiment.runs, place);
        check.source = experiment.source;
        if (experiment.runs.size() > 1) {
            check.label = run.label + ": " + check.label;
        }
        experiment.checks.push_back(std::move(check));
    }
}

} // namespace

void read_checks(const TomlTable& file, Experiment& experiment) {
    for (const TomlTable& table : file.tables(
             "check", {"metric", "label", "source", "run", "runs", "over_seeds", "published",
                       "field", "band", "at_least", "at_most", "above", "below", "within",
                       "baseline", "effect", "expect", "claim", "spread"})) {
        if (std::optional<Check> check = read_check(table, experiment)) {
            experiment.checks.push_back(std::move(*check));
        }
    }
    for (std::size_t run = 0; run < experiment.runs.size(); ++run) {
        add_procedure_checks(experiment, run);
    }
}

} // namespace murmuration
