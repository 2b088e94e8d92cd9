#pragma once

#include "study/sweep/sweep.hpp"

#include <array>

namespace murmuration {

/// The texts of the two files that say which sweep a folder belongs to.
struct SweepDefinition {
    static constexpr const char* base_name = "/results.base.toml";
    static constexpr const char* sweep_name = "/results.csv.toml";

    explicit SweepDefinition(const Sweep& of);

    /// The names and their texts. The sweep's, which gives the folder's version, is written last.
    std::array<std::pair<const char*, std::string*>, 2> files() {
        return {{{base_name, &base}, {sweep_name, &sweep}}};
    }
    std::uint32_t checksum() const;
    /// `wanted` with the version and the columns of these texts, which were read from `folder`.
    /// Throws InputError if they mean another sweep, or come from a newer program.
    Sweep as_stored(const Sweep& wanted, const std::string& folder) const;

    std::string base;
    std::string sweep;
};

} // namespace murmuration
