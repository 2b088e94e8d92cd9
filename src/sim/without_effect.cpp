#include "core/text.hpp"
#include "environment/environment.hpp"
#include "sim/settings_effect.hpp"
#include "sim/setup.hpp"
#include "sim/view_table.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

std::vector<SwitchedKeys> switched_keys() {
    std::vector<SwitchedKeys> keys{
        {"falcon.", FalconRules::count_key},
        {"falcon.zigzag_", FalconRules::zigzag_bank_key},
        {"falcon.copy_", FalconRules::zigzag_bank_key},
        {"falcon.refractory_time", FalconRules::zigzag_bank_key},
        {"wind.direction", WindRules::speed_key},
        {"wind.gust_", WindRules::gust_speed_key},
        {"regroup.link_distance", RegroupRules::strength_key},
        {"regroup.ground_clearance", RegroupRules::ground_avoidance_key},
    };
    for (const ModelInfo* model : all_models()) {
        keys.insert(keys.end(), model->switched_keys.begin(), model->switched_keys.end());
    }
    return keys;
}

/// Whether the key has a value that passes `test`, at the start or after a timed change.
template <class Test>
bool holds_at_some_time(const Settings& settings, std::string_view key, const Test& test) {
    return test(settings.get(key)) ||
           std::ranges::any_of(settings.changes, [&](const TimedChange& change) {
               if (std::holds_alternative<Attack>(change.command)) {
                   return key == FalconRules::count_key && test(Value{std::int64_t{1}});
               }
               const auto* set = std::get_if<SetParameter>(&change.command);
               return set != nullptr && set->key == key && test(set->value);
           });
}

bool is_switched_on(const Value& value) {
    return value != Value{0.0} && value != Value{std::int64_t{0}} && value != Value{Rows{}};
}

/// Empty where every model heeds the key.
std::vector<std::string> models_that_heed(const Settings& settings, const std::string& key) {
    const std::string section = key.substr(0, key.find('.'));
    const bool of_wave = settings.parameter(key).group == FalconRules::wave_group;
    std::vector<std::string> names;
    for (const ModelInfo* model : all_models()) {
        if (section == model->parameters.name ||
            (section == wind_parameters().name && model->feels_wind) ||
            (of_wave && model->has_escape_wave)) {
            names.emplace_back(model->parameters.name);
        }
    }
    return names;
}

} // namespace

std::optional<std::string> why_without_effect(const Settings& settings, std::string_view key) {
    const std::string full = settings.resolve(key);
    if (is_view_key(full)) {
        return full + " has no effect: it is for the window and for pictures, not for the flight.";
    }
    const std::vector<std::string> models = models_that_heed(settings, full);
    const auto heeds = [&](const Value& model) {
        return std::ranges::count(models, std::get<std::string>(model)) > 0;
    };
    if (!models.empty() && !holds_at_some_time(settings, Setup::model_key, heeds)) {
        return fmt::format("{} has no effect: it is for {}, and the model is {}.", full,
                           joined(models, " and "), settings.model());
    }
    for (const auto& [prefix, switch_key] : switched_keys()) {
        if (full.starts_with(prefix) && full != switch_key &&
            !holds_at_some_time(settings, switch_key, is_switched_on)) {
            return fmt::format("{} has no effect while {} is {}.", full, switch_key,
                               to_text(settings.get(switch_key)));
        }
    }
    return std::nullopt;
}

} // namespace murmuration
