#pragma once

#include "study/sweep/sweep_definition.hpp"

namespace murmuration {

/// What came of one run. The lists are parallel to the sweep's columns, with NaN for no value.
struct SweepOutcome {
    std::vector<double> figures; // means, and for totals their increase
    std::vector<double> deviations;
    std::string error; // why it failed; the lists are then empty

    double figure(std::size_t column) const { return error.empty() ? figures[column] : NAN; }
};

/// The output folder: which sweep it belongs to, and a file for each run that has ended. Threads
/// and processes may share it.
class SweepFolder {
public:
    /// Writes nothing. Throws InputError if the folder holds another sweep's results.
    SweepFolder(const Sweep& sweep, std::string path);

    /// The sweep as the folder has it: with the columns and version of the program that began it.
    const Sweep& sweep() const { return stored_; }
    /// Whether this program's runs would differ from those stored, and so must not join them.
    bool is_outdated() const;
    /// Moves all of an outdated folder's content to older_path(), and begins anew.
    void set_aside();
    /// Makes the folder, marks it as this sweep's, and checks that the results can be written.
    void claim();
    /// Nothing for a run that has not ended, or whose file is damaged.
    std::optional<SweepOutcome> load(std::size_t run) const;
    void save(std::size_t run, const SweepOutcome& outcome) const;

    const std::string& path() const { return path_; }
    std::string older_path() const { return path_ + "/version-" + stored_.figures_of; }
    std::string results_path() const { return path_ + "/results.csv"; }
    std::string report_path() const { return path_ + "/report.html"; }
    std::string plot_path(const std::string& metric, const std::string& key) const {
        return path_ + "/plots/" + metric + "-by-" + key + ".svg";
    }

private:
    std::string run_path(std::size_t run, bool failed) const;
    std::string record_text(std::size_t run, const std::string& content) const;

    const Sweep& sweep_;
    Sweep stored_;
    std::string path_;
    SweepDefinition definition_;
    std::uint32_t fingerprint_ = 0;
};

} // namespace murmuration
