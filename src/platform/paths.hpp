#pragma once

#include <string>
#include <vector>

namespace murmuration {

/// The part of a path after its last slash.
std::string file_name_of(const std::string& path);

/// With its dot, in lower case.
std::string extension_of(const std::string& path);

std::string without_extension(const std::string& path);

/// `name` as seen from the folder that holds `file`, unless it is absolute.
std::string path_beside(const std::string& file, const std::string& name);

/// `name` as seen from `folder`, unless it is absolute or starts with "~/".
std::string path_in(const std::string& folder, const std::string& name);

/// The path from the root, for a file that is named in another file.
std::string absolute_path(const std::string& path);

/// False for standard output, pipes and devices; true for a path that does not exist yet.
bool is_file_path(const std::string& path);

/// Whether two paths, which need not exist, lead to one regular file.
bool same_file(const std::string& a, const std::string& b);

/// Throws InputError where an output is an input or another output. Empty paths are skipped.
void check_outputs(const std::vector<std::string>& outputs, const std::vector<std::string>& inputs);

} // namespace murmuration
