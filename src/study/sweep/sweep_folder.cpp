#include "study/sweep/sweep_folder.hpp"

#include "io/crc32.hpp"
#include "io/csv.hpp"
#include "io/output_file.hpp"
#include "io/paths.hpp"
#include "io/settings_toml.hpp"
#include "io/table/cell_numbers.hpp"
#include "io/table/cells.hpp"
#include "io/text_input.hpp"
#include "murmuration/core/error.hpp"
#include "murmuration/io/checkpoint.hpp"

#include <filesystem>
#include <fmt/core.h>

namespace murmuration {
namespace {

constexpr std::string_view sweep_base_name = "results.base.toml";

template <class Item> std::uint32_t crc_of_list(const std::vector<Item>& list, std::uint32_t crc) {
    return crc32_of({reinterpret_cast<const char*>(list.data()), list.size() * sizeof(Item)}, crc);
}

/// A starting table or checkpoint is known by its birds, since its file may change.
std::string start_comment(const Launch& base) {
    std::uint32_t crc = 0;
    if (base.checkpoint) {
        // Without its own checksum, with which the CRC of every checkpoint is the same.
        const std::string bytes = encode_checkpoint(*base.checkpoint);
        crc = crc32_of(std::string_view(bytes).substr(0, bytes.size() - sizeof crc));
    } else if (const Snapshot* frame = base.first_frame.get()) {
        crc = crc_of_list(frame->id, crc_of_list(frame->bank, 0));
        crc = crc_of_list(frame->position, crc_of_list(frame->velocity, crc));
    } else {
        return "";
    }
    return fmt::format("# The starting birds have the checksum {:08x}.\n", crc);
}

std::optional<std::string> content_if_there(const std::string& path) {
    std::error_code error;
    return std::filesystem::is_regular_file(path, error)
               ? std::optional(read_bytes(path, stored_settings_limit))
               : std::nullopt;
}

} // namespace

SweepFolder::SweepFolder(const Sweep& sweep, std::string path)
    : sweep_(sweep), path_(std::move(path)) {
    if (path_.empty()) {
        throw InputError("the output folder's name is empty");
    }
    const Launch& base = sweep.base;
    const RunSection start{
        .from = base.run.from, .table = base.run.table, .resume = base.run.resume};
    definition_ = {{fmt::format("{}/{}", path_, sweep_base_name),
                    launch_to_toml(base.settings, start) + start_comment(base)},
                   {results_path() + ".toml", sweep_to_toml(sweep, sweep_base_name)}};
    check_outputs({results_path(), report_path()}, base.inputs);
    for (const auto& [file, text] : definition_) {
        fingerprint_ = crc32_of(text, fingerprint_);
        if (content_if_there(file).value_or(text) != text) {
            throw InputError(fmt::format(
                "{} holds the results of a different sweep: the sweep file, its base or the "
                "program's version has changed since {} was written. Choose another --output, or "
                "remove the folder",
                path_, file));
        }
    }
}

void SweepFolder::claim() const {
    make_folder(path_ + "/runs");
    make_folder(path_ + "/plots");
    check_writable(results_path());
    check_writable(report_path());
    for (const auto& [file, text] : definition_) {
        if (!content_if_there(file)) {
            replace_file(file, text);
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
    for (std::size_t i = 0; i < outcome.means.size(); ++i) {
        csv.number(outcome.means[i]).number(outcome.deviations[i]);
    }
    const bool failed = !outcome.error.empty();
    replace_file(run_path(run, failed), record_text(run, failed ? outcome.error : csv.str()));
    std::error_code error;
    std::filesystem::remove(run_path(run, !failed), error);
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
        cells.resize(2 * sweep_.base.run.columns.size());
        SweepOutcome outcome;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            (i % 2 == 0 ? outcome.means : outcome.deviations)
                .push_back(cell_number(cells[i], {}).value_or(NAN));
        }
        return outcome;
    }
    return {};
}

} // namespace murmuration
