#include "formats/input_checksums.hpp"

#include "core/text.hpp"
#include "formats/crc32.hpp"
#include "platform/files.hpp"
#include "platform/input_file.hpp"
#include "platform/paths.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <utility>

namespace murmuration {
namespace {

std::vector<std::string> starting_files(const RunSection& run) {
    return run.resume.empty() ? run.from : std::vector{run.resume};
}

std::string checksum_of_file(const std::string& path, std::uint64_t bytes_left_out) {
    constexpr std::uint64_t piece_size = 1 << 16;
    if (!is_file_path(path) || kind_of_path(path) == PathKind::missing) {
        return "";
    }
    InputFile file(path);
    std::uint64_t left = std::max(file.size().value_or(0), bytes_left_out) - bytes_left_out;
    std::uint32_t crc = 0;
    for (std::string piece; file.read(piece, std::min(left, piece_size)) > 0; piece.clear()) {
        crc = crc32_of(piece, crc);
        left -= piece.size();
    }
    return fmt::format("{:08x}", crc);
}

} // namespace

std::vector<std::string> input_checksums(const RunSection& run) {
    // A checkpoint ends in its own CRC, with which that of every checkpoint is the same.
    const std::uint64_t left_out = run.resume.empty() ? 0 : sizeof(std::uint32_t);
    std::vector<std::string> checksums = starting_files(run);
    for (std::string& item : checksums) {
        item = checksum_of_file(item, left_out);
    }
    return checksums;
}

std::optional<std::string> renew_checksums(RunSection& run) {
    const std::vector<std::string> stored = std::exchange(run.checksums, input_checksums(run));
    const std::vector<std::string> files = starting_files(run);
    std::vector<std::string> changed;
    for (std::size_t i = 0; i < files.size() && !stored.empty(); ++i) {
        const std::string& present = run.checksums[i];
        if (!present.empty() && (stored.size() != files.size() || stored[i] != present)) {
            changed.push_back("'" + files[i] + "'");
        }
    }
    if (changed.empty()) {
        return std::nullopt;
    }
    return fmt::format("{} {} changed since these settings were written, so the results may "
                       "differ from the first.",
                       joined(changed, ", "), changed.size() == 1 ? "has" : "have");
}

} // namespace murmuration
