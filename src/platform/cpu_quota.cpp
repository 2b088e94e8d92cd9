#include "platform/cpu_quota.hpp"

#include "platform/native_path.hpp"

#include <algorithm>
#include <fstream>
#include <iterator>
#include <sstream>
#include <vector>

namespace murmuration {
namespace {

bool lists_cpu(const std::string& controllers) {
    return ("," + controllers + ",").find(",cpu,") != std::string::npos;
}

/// The process's group, from lines of "number:controllers:group". Version 2 names no controllers.
std::optional<std::string> own_group(const std::string& root, bool version_2) {
    std::ifstream file(native_path(root + "/proc/self/cgroup"));
    for (std::string number, controllers, group; std::getline(file, number, ':') &&
                                                 std::getline(file, controllers, ':') &&
                                                 std::getline(file, group);) {
        if (version_2 ? controllers.empty() : lists_cpu(controllers)) {
            return group;
        }
    }
    return std::nullopt;
}

/// The list of mounts writes a space as \040.
std::string with_spaces(std::string path) {
    for (std::size_t at = 0; (at = path.find("\\040", at)) != std::string::npos;) {
        path.replace(at, 4, " ");
    }
    return path;
}

/// No quota is "max" in version 2, and -1 in version 1.
std::optional<double> quota_of_group(const std::string& folder, bool version_2) {
    long long allowed = 0;
    long long period = 0;
    if (version_2) {
        std::ifstream(native_path(folder + "/cpu.max")) >> allowed >> period;
    } else {
        std::ifstream(native_path(folder + "/cpu.cfs_quota_us")) >> allowed;
        std::ifstream(native_path(folder + "/cpu.cfs_period_us")) >> period;
    }
    if (allowed <= 0 || period <= 0) {
        return std::nullopt;
    }
    return static_cast<double>(allowed) / static_cast<double>(period);
}

} // namespace

std::optional<double> cpu_quota(const std::string& root) {
    std::optional<double> least;
    std::ifstream mounts(native_path(root + "/proc/self/mountinfo"));
    for (std::string line; std::getline(mounts, line);) {
        // id, parent, device, top group, folder, options..., "-", type, source, controllers
        std::istringstream words(line);
        const std::vector<std::string> fields(std::istream_iterator<std::string>(words), {});
        if (fields.size() < 10) {
            continue;
        }
        const std::string& type = fields[fields.size() - 3];
        const bool version_2 = type == "cgroup2";
        if (!version_2 && !(type == "cgroup" && lists_cpu(fields.back()))) {
            continue;
        }
        // A container may be shown only the groups from its own down.
        const std::string top = fields[3] == "/" ? "" : with_spaces(fields[3]);
        const std::optional<std::string> group = own_group(root, version_2);
        if (!group || !(*group + "/").starts_with(top + "/")) {
            continue;
        }
        const std::string mount = root + with_spaces(fields[4]);
        for (std::string below = group->substr(top.size()) + "/"; !below.empty();) {
            below.erase(below.rfind('/'));
            if (const std::optional<double> quota = quota_of_group(mount + below, version_2)) {
                least = std::min(*quota, least.value_or(*quota));
            }
        }
    }
    return least;
}

} // namespace murmuration
