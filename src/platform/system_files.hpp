#pragma once

#include "platform/input_file.hpp"

#include <string_view>
#include <system_error>

/// For this layer alone: what each system does with files in a way of its own.
namespace murmuration::system_files {

/// Why the last of these calls failed.
std::error_code last_error();

/// Whether the name stands for a device or an open stream, whatever that leads to.
bool names_device(const std::string& path);
/// From the root, without "." and "..". It need not exist. Empty if that fails.
std::string full_path(const std::string& path);
/// Of two full paths.
bool same_name(const std::string& a, const std::string& b);
bool may_replace(const std::string& file);
bool may_write_in(const std::string& folder);
/// In one step, over any file at `to`.
bool rename(const std::string& from, const std::string& to);

/// "-" is standard input. Null if it fails.
FileHandle open_to_read(const std::string& path);
/// Nothing for pipes and devices.
std::optional<std::uint64_t> size_of(std::FILE* file);

// These two give a descriptor for writing, or -1.

/// Fails if the name is taken. Another program may write to the file too.
int create(const std::string& path);
/// "-" is standard output.
int open_device(const std::string& path);

bool write(int descriptor, std::string_view bytes);
bool flush_to_disk(int descriptor);
bool cut_to(int descriptor, std::int64_t size);
void copy_permissions(const std::string& from, int descriptor);
/// Makes the open file take up room, and vanish when it is closed or the program is killed.
bool make_placeholder(int& descriptor, const std::string& path, std::int64_t bytes);
void close(int descriptor);

} // namespace murmuration::system_files
