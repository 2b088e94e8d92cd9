#pragma once

#include "io/output_file.hpp"
#include "measure/spectrum.hpp"
#include "murmuration/sim/simulation.hpp"

#include <optional>

namespace murmuration {

/// The spectrogram of the turn rates and its energy, as CSV. Either path may be empty.
class SpectrumWriter {
public:
    SpectrumWriter(const std::string& spectrogram_path, const std::string& energy_path);

    /// Call it after every step.
    void add(const Simulation& simulation);
    /// Writes what is left, and returns the files for the caller to finish.
    std::vector<OutputFile*> complete();
    bool has_frames() const { return !analyser_.spectrogram().frames.empty(); }

private:
    SpectrumAnalyser analyser_;
    std::optional<OutputFile> spectrogram_;
    std::string energy_path_;
    std::optional<OutputFile> energy_;
};

} // namespace murmuration
