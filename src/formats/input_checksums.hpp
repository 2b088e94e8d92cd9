#pragma once

#include "formats/run_section.hpp"

namespace murmuration {

/// Of run.resume, or of each file of run.from, as they are now. That of a pipe is empty.
std::vector<std::string> input_checksums(const RunSection& run);

/// Puts those in run.checksums. Returns a sentence that names the files whose checksum was another.
std::optional<std::string> renew_checksums(RunSection& run);

} // namespace murmuration
