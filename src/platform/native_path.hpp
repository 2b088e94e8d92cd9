#pragma once

#include <filesystem>
#include <string>

namespace murmuration {

// For this layer alone: everywhere else a path is a string. These two are the only conversions.

std::filesystem::path native_path(const std::string& path);
std::string path_text(const std::filesystem::path& path);

} // namespace murmuration
