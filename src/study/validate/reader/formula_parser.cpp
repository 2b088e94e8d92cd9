#include "study/validate/formula.hpp"
#include "study/validate/procedure.hpp"

#include <algorithm>
#include <charconv>
#include <fmt/format.h>

namespace murmuration {
namespace {

constexpr std::size_t longest_formula = 400; // which also bounds the parser's depth

class FormulaParser {
public:
    FormulaParser(std::string_view text, std::span<const ExperimentRun> runs, std::size_t run,
                  std::span<const std::size_t> fitted)
        : rest_(text), runs_(runs), run_(run), fitted_(fitted) {}

    Formula whole() {
        Formula formula = sum();
        if (next() != '\0' || !rest_.empty()) {
            fail("an operator");
        }
        return formula;
    }

private:
    static Formula operation(std::string name, std::vector<Formula> arguments) {
        return {.kind = Formula::Kind::operation,
                .name = std::move(name),
                .arguments = std::move(arguments)};
    }

    [[noreturn]] void fail(std::string_view expected) const {
        throw InputError(fmt::format("the formula needs {} {}", expected,
                                     rest_.empty() ? "at its end" : "before " + quote(rest_)));
    }

    char next() {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\n"), rest_.size()));
        return rest_.empty() ? '\0' : rest_.front();
    }

    bool take(char symbol) {
        const bool found = next() == symbol;
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    void expect(char symbol) {
        if (!take(symbol)) {
            fail(fmt::format("'{}'", symbol));
        }
    }

    std::string word() {
        next();
        constexpr std::string_view letters =
            "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.";
        std::string found(rest_.substr(0, rest_.find_first_not_of(letters)));
        if (found.empty()) {
            fail("a number or a name");
        }
        rest_.remove_prefix(found.size());
        return found;
    }

    Formula chain(char one, char other, Formula (FormulaParser::*part)()) {
        Formula formula = (this->*part)();
        for (char symbol = next(); take(one) || take(other); symbol = next()) {
            formula = operation({symbol}, {formula, (this->*part)()});
        }
        return formula;
    }

    Formula sum() { return chain('+', '-', &FormulaParser::product); }
    Formula product() { return chain('*', '/', &FormulaParser::term); }

    Formula term() {
        if (take('-')) {
            return operation("-", {Formula{}, term()});
        }
        if (take('(')) {
            Formula inner = sum();
            expect(')');
            return inner;
        }
        if (next() >= '0' && next() <= '9') {
            Formula number;
            const auto read =
                std::from_chars(rest_.data(), rest_.data() + rest_.size(), number.constant);
            if (read.ec != std::errc()) {
                fail("a number of a usual size");
            }
            rest_.remove_prefix(static_cast<std::size_t>(read.ptr - rest_.data()));
            return number;
        }
        const std::string name = word();
        if (!take('(')) {
            return figure(name);
        }
        Formula called = call(name);
        expect(')');
        return called;
    }

    Formula figure(const std::string& written) const {
        const std::size_t dot = written.find('.');
        const bool bare = dot == std::string::npos;
        const std::size_t run = bare ? run_ : place_of("run", written.substr(0, dot), runs_);
        const std::string name = bare ? written : written.substr(dot + 1);
        const std::vector<std::string>& figures =
            find_procedure(runs_[run].trial.procedure).figures;
        std::vector<std::string> known = parse_columns("");
        known.insert(known.end(), figures.begin(), figures.end());
        if (std::ranges::count(known, name) == 0) {
            throw InputError("unknown metric " + quote(name) + suggestion(name, known));
        }
        return {.kind = Formula::Kind::name, .name = name, .run = run};
    }

    void add_pair(std::vector<Formula>& arguments) {
        arguments.push_back(sum());
        expect(',');
        arguments.push_back(sum());
    }

    /// The two arguments are read again for each run.
    Formula fit(const std::string& name) {
        if (fitted_.size() < 2) {
            throw InputError(name + "() needs a check with two runs or more, and cannot be nested");
        }
        std::vector<Formula> points;
        std::string_view after;
        for (const std::size_t run : fitted_) {
            FormulaParser parser(rest_, runs_, run, {});
            parser.add_pair(points);
            after = parser.rest_;
        }
        rest_ = after;
        return operation(name, std::move(points));
    }

    Formula setting() {
        const std::string key = word();
        const Settings& settings = runs_[run_].trial.settings;
        const Value& value = settings.get(key);
        if (!std::holds_alternative<double>(value) &&
            !std::holds_alternative<std::int64_t>(value)) {
            throw InputError("the setting " + quote(key) + " is not a number");
        }
        return {.constant = settings.number(key)};
    }

    Formula call(const std::string& name) {
        const std::vector<std::string> known{"abs",         "sqrt",    "log",   "mean", "sd",
                                             "cv",          "median",  "min",   "max",  "last",
                                             "correlation", "setting", "slope", "fit_r"};
        if (std::ranges::count(known, name) == 0) {
            throw InputError("unknown function " + quote(name) + suggestion(name, known));
        }
        if (name == "setting") {
            return setting();
        }
        if (name == "slope" || name == "fit_r") {
            return fit(name);
        }
        std::vector<Formula> arguments;
        if (name == "correlation") {
            add_pair(arguments);
        } else {
            arguments.push_back(sum());
        }
        return operation(name, std::move(arguments));
    }

    std::string_view rest_;
    std::span<const ExperimentRun> runs_;
    std::size_t run_;
    std::span<const std::size_t> fitted_;
};

} // namespace

Formula parse_formula(std::string_view text, std::span<const ExperimentRun> runs, std::size_t run,
                      std::span<const std::size_t> fitted) {
    if (text.size() > longest_formula) {
        throw InputError(fmt::format("a formula may have {} characters at most", longest_formula));
    }
    return FormulaParser(text, runs, run, fitted).whole();
}

} // namespace murmuration
