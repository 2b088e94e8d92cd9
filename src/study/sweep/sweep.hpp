#pragma once

#include "murmuration/core/version.hpp"
#include "run/launch.hpp"

namespace murmuration {

inline constexpr std::size_t most_sweep_runs = 100'000;

struct VariedKey {
    std::string key; // as the file spells it
    std::vector<Value> values;
};

/// A parameter study: a run for each combination of the varied values and each seed. Runs are
/// numbered from 0; the seed changes fastest and the first key slowest.
struct Sweep {
    std::string name;  // of its file
    Launch base;       // its run section has the duration, sampling, scope and columns
    double settle = 0; // s
    std::vector<std::int64_t> seeds;
    std::vector<VariedKey> varied;
    std::string figures_of{
        version()}; // the version of the program; older in a folder that it began

    std::size_t runs() const;
    std::int64_t seed(std::size_t run) const { return seeds[run % seeds.size()]; }
    /// For each varied key, the place of the run's value.
    std::vector<std::size_t> places(std::size_t run) const;
    Settings settings(std::size_t run) const;
    /// "seed=1 birds=200"
    std::string label(std::size_t run) const;
    /// The columns whose figures have been corrected since the version `figures_of`.
    std::vector<std::string> outdated_columns() const;
};

/// Whether a run's figure for this column is its increase after settling, and not its mean.
bool is_total(std::string_view column);

/// As TOML, but a text without its quotes.
std::string plain_value(const Value& value);

/// Reads a sweep file and checks the settings of every run.
Sweep load_sweep(const std::string& path);

/// Throws InputError if any run would take no sample after its start and after settling.
void check_sweep_sampling(const Sweep& sweep);

/// A sweep file that does the same, given the base's settings in the file `base_name`.
std::string sweep_to_toml(const Sweep& sweep, std::string_view base_name);

} // namespace murmuration
