#include "core/text.hpp"
#include "formats/presets.hpp"
#include "formats/set_table.hpp"
#include "formats/text_input.hpp"
#include "formats/toml_document.hpp"
#include "murmuration/io/settings_file.hpp"
#include "murmuration/measure/metrics.hpp"
#include "platform/files.hpp"
#include "run/run_loop.hpp"
#include "sim/settings_effect.hpp"
#include "study/sweep/sweep.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <set>

namespace murmuration {
namespace {

Launch read_base(const TomlDocument& document) {
    Launch base;
    if (const toml::node* node = document.root().get("base")) {
        const std::string name = document.text(*node, "base");
        // Never a file of the working folder, which differs between the tasks of a cluster.
        const std::string path = document.path(name);
        const bool is_preset = find_preset(name) && kind_of_path(path) != PathKind::file;
        base = document.at(
            *node, [&] { return is_preset ? Launch{load_preset(name)} : load_launch(path); });
    }
    base.inputs.push_back(document.name());
    if (const toml::node* node = document.root().get("set")) {
        apply_set_table(document, document.table(*node, "set"), base.settings);
    }
    return base;
}

void read_sampling(const TomlDocument& document, Sweep& sweep) {
    const toml::table& root = document.root();
    RunSection& run = sweep.base.run;
    if (!root.contains("duration")) {
        throw InputError(document.name() + " needs a duration: the seconds of each run");
    }
    const double duration = document.number(*root.get("duration"), "duration", run_durations);
    run.duration = duration;
    run.steps.reset();
    if (const toml::node* node = root.get("settle")) {
        sweep.settle = document.number(*node, "settle, a part of the duration,", {0, duration});
    }
    const toml::node* sample = root.get("sample");
    run.sample = sample != nullptr ? document.number(*sample, "sample", run_intervals)
                                   : default_sample_interval;
    run.scope = "largest";
    if (const toml::node* node = root.get("scope")) {
        run.scope = document.text(*node, "scope");
        document.at(*node, [&] { parse_scope(run.scope); });
    }
    run.columns = parse_columns("");
    if (const toml::node* node = root.get("columns")) {
        const std::string list = joined(document.texts(*node, "columns"), ",");
        run.columns = document.at(*node, [&] { return parse_columns(list); });
    }
    std::erase(run.columns, "time");
    if (run.columns.empty()) {
        document.fail(*root.get("columns"), "columns needs a metric other than time");
    }
}

std::vector<Value> read_values(const TomlDocument& document, const toml::node& node,
                               const std::string& key) {
    if (!node.is_array() || node.as_array()->empty()) {
        document.fail(node, key + " needs a list of values, as in [1, 2, 3]");
    }
    std::vector<Value> values;
    std::set<std::string> seen;
    for (const toml::node& item : *node.as_array()) {
        values.push_back(document.value(item, key));
        if (!seen.insert(to_text(values.back())).second) {
            document.fail(item, fmt::format("{} lists {} twice", key, to_text(values.back())));
        }
    }
    return values;
}

void read_seeds(const TomlDocument& document, Sweep& sweep) {
    const toml::node* node = document.root().get("seeds");
    if (node == nullptr) {
        sweep.seeds = {sweep.base.settings.integer("seed")};
        return;
    }
    Settings trial = sweep.base.settings;
    for (const Value& seed : read_values(document, *node, "seeds")) {
        document.at(*node, [&] { trial.set("seed", seed); });
        sweep.seeds.push_back(trial.integer("seed"));
    }
}

void read_varied(const TomlDocument& document, Sweep& sweep) {
    const toml::node* vary = document.root().get("vary");
    const KeyedNodes entries =
        vary != nullptr ? dotted_entries(document.table(*vary, "vary")) : KeyedNodes();
    for (const auto& [key, node] : entries) {
        if (key == "seed") {
            document.fail(*node, "list the seeds above [vary], as seeds = [1, 2, 3]");
        }
        if (key == "birds" && sweep.base.first_frame) {
            document.fail(*node, "birds cannot vary, since the base's starting table sets it");
        }
        sweep.varied.push_back({key, read_values(document, *node, key)});
        if (sweep.runs() > most_sweep_runs) {
            break;
        }
    }
    if (sweep.runs() > most_sweep_runs) {
        throw InputError(fmt::format("{} asks for more than the limit of {} runs", document.name(),
                                     most_sweep_runs));
    }
    // Each value alone, under each model, so that an error can name its line.
    const auto model = std::ranges::find(sweep.varied, "model", &VariedKey::key);
    Settings trial = sweep.base.settings;
    for (const Value& name :
         model != sweep.varied.end() ? model->values : std::vector<Value>{trial.model()}) {
        std::set<std::string> full_keys;
        for (std::size_t i = 0; i < entries.size(); ++i) {
            document.at(*entries[i].second, [&] {
                trial.set("model", name);
                if (!full_keys.insert(trial.resolve(entries[i].first)).second) {
                    throw InputError(entries[i].first + " is varied twice");
                }
                for (const Value& value : sweep.varied[i].values) {
                    trial.set(entries[i].first, value);
                }
            });
        }
    }
}

/// Nothing if the key acts in any run.
std::optional<std::string> why_idle_in_every_run(const Sweep& sweep, const std::string& key) {
    if (key == "start" && (sweep.base.checkpoint || sweep.base.first_frame)) {
        return "start has no effect, since the base brings its own birds.";
    }
    if (key == "birds" && sweep.base.first_frame) {
        return "birds has no effect, since the base's starting table sets it.";
    }
    std::optional<std::string> why;
    for (std::size_t run = 0; run < sweep.runs(); run += sweep.seeds.size()) {
        why = why_without_effect(sweep.settings(run), key);
        if (!why) {
            break;
        }
    }
    return why;
}

void warn_of_idle_keys(const TomlDocument& document, Sweep& sweep) {
    for (const std::string& key : sweep.base.idle_keys) {
        if (const std::optional<std::string> why = why_idle_in_every_run(sweep, key)) {
            sweep.base.warn("in the base, " + *why);
        }
    }
    for (const std::string_view name : {"set", "vary"}) {
        const toml::table* table = document.root()[name].as_table();
        for (const auto& [key, node] : table != nullptr ? dotted_entries(*table) : KeyedNodes()) {
            // A bare key under [set] means the base's model, and under [vary] each run's.
            const std::string meant = name == "set" ? sweep.base.settings.resolve(key) : key;
            if (const std::optional<std::string> why = why_idle_in_every_run(sweep, meant)) {
                sweep.base.warn(fmt::format("{}, line {}: {}", document.name(),
                                            node->source().begin.line, *why));
            }
        }
    }
}

} // namespace

Sweep load_sweep(const std::string& path) {
    const std::string bytes = read_bytes(path, settings_size_limit);
    const TomlDocument document(decode_text(bytes, path), path);
    document.allow_only(document.root(), {"base", "duration", "settle", "seeds", "sample", "scope",
                                          "columns", "set", "vary", "version"});
    Sweep sweep{path, read_base(document)};
    sweep.base.notes += encoding_note(bytes, path);
    read_sampling(document, sweep);
    read_seeds(document, sweep);
    read_varied(document, sweep);
    for (std::size_t run = 0; run < sweep.runs(); run += sweep.seeds.size()) {
        check_settings(sweep.settings(run),
                       fmt::format("{}, run {} ({})", path, run, sweep.label(run)));
    }
    warn_of_idle_keys(document, sweep);
    return sweep;
}

} // namespace murmuration
