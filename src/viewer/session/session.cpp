#include "viewer/session/session.hpp"

#include "core/suggest.hpp"
#include "core/text.hpp"
#include "formats/assignment_order.hpp"
#include "murmuration/core/error.hpp"
#include "murmuration/io/settings_file.hpp"
#include "platform/output_file.hpp"
#include "platform/paths.hpp"
#include "sim/view_table.hpp"
#include "viewer/session/plot_choice.hpp"

#include <algorithm>

namespace murmuration {
namespace {

/// "20,000" and "20 000" as "20000"; but "2,5" stays, to be refused.
std::string without_thousands_marks(std::string text) {
    for (std::size_t end = text.size(); end > 4 && (text[end - 4] == ',' || text[end - 4] == ' ');
         end -= 4) {
        text.erase(end - 4, 1);
    }
    return text;
}

} // namespace

Session::Session(Settings settings, Threading threading, std::size_t default_draw_limit)
    : settings_(std::move(settings)), default_draw_limit_(default_draw_limit),
      info_(std::make_shared<const SourceInfo>()), monitor_(threading), feed_(monitor_, threading) {
    read_plots();
}

void Session::open(Feed::Opener opener) {
    feed_.open(std::move(opener));
}

void Session::set(std::string_view key, const Value& value) {
    notices.attempt([&] {
        const std::string full_key = settings_.resolve(key);
        if (settings_.get(full_key) == value) {
            return;
        }
        settings_.set(full_key, value);
        if (is_view_key(full_key)) {
            view_ = ViewSettings(view_section());
            if (full_key == ViewSettings::plots_key) {
                read_plots();
            }
        } else {
            feed_.apply(SetParameter{full_key, settings_.get(full_key)});
            settings_ahead_ = true;
            if (settings_.parameter(full_key).needs_restart) {
                notices.tell("That takes effect at the next restart (R).");
            }
        }
    });
}

void Session::set_typed(std::string_view key, std::string text) {
    notices.attempt([&] {
        const Value& present = settings_.get(key);
        if (std::holds_alternative<double>(present)) {
            std::ranges::replace(text, ',', '.');
        } else if (std::holds_alternative<std::int64_t>(present)) {
            text = without_thousands_marks(text);
        }
        Settings typed = settings_;
        apply_assignment(typed, std::string(key) + "=" + text);
        set(key, typed.get(key));
    });
}

void Session::set_cell(std::string_view key, std::size_t row, std::size_t column,
                       std::string text) {
    std::ranges::replace(text, ',', '.');
    const std::optional<double> number = parse_number<double>(trimmed(text));
    if (!number) {
        notices.complain(quote(text) + " is not a number.");
        return;
    }
    Rows rows = std::get<Rows>(settings_.get(key));
    rows.at(row).at(column) = *number;
    set(key, rows);
}

void Session::reset_section(std::string_view name) {
    const Section& section = settings_.section(name);
    assign_in_any_order(section.table().parameters, [&](const Parameter& parameter) {
        const std::string key = section.full_key(parameter.key);
        if (!section.is_default(parameter.key) && accepts(key, parameter.default_value)) {
            set(key, parameter.default_value);
        }
        return section.is_default(parameter.key);
    });
}

bool Session::accepts(std::string_view key, const Value& value) const {
    try {
        Settings tried = settings_;
        tried.set(key, value);
        tried.check();
        return true;
    } catch (const InputError&) {
        return false;
    }
}

void Session::step() {
    paused_ = true;
    direct_workers(attention_);
    feed_.step();
}

void Session::set_paused(bool paused) {
    if (!paused && status_.at_end) {
        feed_.seek(info_->timeline.value_or(Range{}).low);
    }
    paused_ = paused;
}

void Session::save(SavedForm form, const std::string& path) {
    Settings saved = settings_;
    camera.store(saved);
    feed_.save(form, path, saved.section(ViewSettings::section));
}

void Session::export_history(const std::string& path) {
    notices.attempt([&] {
        check_outputs({path}, info_->inputs);
        replace_file(path, history_.to_csv());
        notices.tell("Saved " + path);
    });
}

bool Session::is_behind() const {
    return is_running() && status_.real_time_factor.value_or(pace_) < 0.95 * pace_;
}

void Session::read_plots() {
    notices.attempt([&] { plots_ = parse_plots(view().plots); });
}

} // namespace murmuration
