#include "study/sweep/sweep_folder.hpp"

#include "formats/crc32.hpp"
#include "formats/csv.hpp"
#include "formats/settings_toml.hpp"
#include "formats/text_input.hpp"
#include "murmuration/core/error.hpp"
#include "platform/files.hpp"
#include "platform/output_file.hpp"
#include "platform/paths.hpp"
#include "tracks/cell_numbers.hpp"
#include "tracks/cells.hpp"

#include <fmt/format.h>

namespace murmuration {
namespace {

std::optional<std::string> content_if_there(const std::string& path) {
    return kind_of_path(path) == PathKind::file
               ? std::optional(read_bytes(path, stored_settings_limit))
               : std::nullopt;
}

/// Another task may be moving the same file.
void move_once(const std::string& from, const std::string& to) {
    const auto is_there = [](const auto& path) { return kind_of_path(path) != PathKind::missing; };
    const std::error_code error = is_there(to) ? std::error_code() : move_path(from, to);
    if (error && is_there(from) && !is_there(to)) {
        throw RunError(fmt::format("cannot move {} to {}: {}", from, to, error.message()));
    }
}

} // namespace

SweepFolder::SweepFolder(const Sweep& sweep, std::string path)
    : sweep_(sweep), stored_(sweep), path_(std::move(path)), definition_(sweep) {
    if (path_.empty()) {
        throw InputError("the output folder's name is empty");
    }
    check_outputs({results_path(), report_path()}, sweep.base.inputs);
    // Against the order of writing, or a task could pair another's new sweep with the old base.
    definition_.sweep =
        content_if_there(path_ + SweepDefinition::sweep_name).value_or(definition_.sweep);
    definition_.base =
        content_if_there(path_ + SweepDefinition::base_name).value_or(definition_.base);
    stored_ = definition_.as_stored(sweep, path_);
    fingerprint_ = definition_.checksum();
}

bool SweepFolder::is_outdated() const {
    return !stored_.outdated_columns().empty() ||
           stored_.base.run.columns != sweep_.base.run.columns;
}

// Each step can be repeated, since tasks may start together and any may be killed.
void SweepFolder::set_aside() {
    const std::string older = older_path();
    make_folder(older);
    for (const auto& [name, text] : definition_.files()) {
        if (!content_if_there(older + name)) {
            replace_file(older + name, *text);
        }
    }
    if (content_if_there(older + SweepDefinition::sweep_name) != definition_.sweep) {
        throw InputError(older + " holds the results of a different sweep; move it elsewhere");
    }
    for (const char* name : {"/results.csv", "/report.html", "/plots", "/runs"}) {
        move_once(path_ + name, older + name);
    }
    stored_ = sweep_;
    definition_ = SweepDefinition(sweep_);
    fingerprint_ = definition_.checksum();
    for (const auto& [name, text] : definition_.files()) {
        replace_file(path_ + name, *text);
    }
}

void SweepFolder::claim() {
    make_folder(path_ + "/runs");
    make_folder(path_ + "/plots");
    check_writable(results_path());
    check_writable(report_path());
    for (const auto& [name, text] : definition_.files()) {
        if (!content_if_there(path_ + name)) {
            replace_file(path_ + name, *text);
        }
    }
}

std::string SweepFolder::run_path(std::size_t run, bool failed) const {
    return fmt::format("{}/runs/{}.{}", path_, run, failed ? "failed" : "done");
}

/// The checksum ties the content to this run of this sweep, whatever else lies in the folder.
std::string SweepFolder::record_text(std::size_t run, const std::string& content) const {
    return fmt::format("{}\n{:08x}\n", content,
                       crc32_of(fmt::format("{}\n{}", run, content), fingerprint_));
}

void SweepFolder::save(std::size_t run, const SweepOutcome& outcome) const {
    CsvWriter csv;
    for (std::size_t i = 0; i < outcome.figures.size(); ++i) {
        csv.number(outcome.figures[i]).number(outcome.deviations[i]);
    }
    const bool failed = !outcome.error.empty();
    replace_file(run_path(run, failed), record_text(run, failed ? outcome.error : csv.str()));
    remove_path(run_path(run, !failed));
}

std::optional<SweepOutcome> SweepFolder::load(std::size_t run) const {
    const std::size_t tail = record_text(run, "").size();
    for (const bool failed : {false, true}) {
        const std::string text = content_if_there(run_path(run, failed)).value_or("");
        const std::string content = text.substr(0, text.size() - std::min(tail, text.size()));
        if (text != record_text(run, content)) {
            continue;
        }
        if (failed) {
            return SweepOutcome{.error = content};
        }
        Cells cells;
        split_cells(content, ',', cells);
        cells.resize(2 * stored_.base.run.columns.size());
        SweepOutcome outcome;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            (i % 2 == 0 ? outcome.figures : outcome.deviations)
                .push_back(cell_number(cells[i], {}).value_or(NAN));
        }
        return outcome;
    }
    return {};
}

} // namespace murmuration
