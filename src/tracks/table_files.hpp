#pragma once

#include <string>
#include <vector>

namespace murmuration {

/// The paths, with each folder replaced by its .csv, .tsv, .txt and .dat files in order of name.
std::vector<std::string> table_files(const std::vector<std::string>& paths);

} // namespace murmuration
