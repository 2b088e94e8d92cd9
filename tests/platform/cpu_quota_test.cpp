#include "platform/cpu_quota.hpp"
#include "platform/output_file.hpp"

#include "support/catch.hpp"
#include <filesystem>
#include <map>

using namespace murmuration;

namespace {

using SystemFiles = std::map<std::string, std::string>;

/// 0 for none.
double quota_with(const SystemFiles& files) {
    const std::string root = "platform_quota_test";
    for (const auto& [path, text] : files) {
        make_folder(root + path.substr(0, path.rfind('/')));
        replace_file(root + path, text);
    }
    const double quota = cpu_quota(root).value_or(0);
    std::filesystem::remove_all(root);
    return quota;
}

} // namespace

TEST_CASE("the quota of version 2 is the least on the way up from the process's group") {
    SystemFiles files{{"/proc/self/cgroup", "0::/jobs/my job/step\n"},
                      {"/proc/self/mountinfo",
                       "22 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
                       "30 22 0:26 / /all\\040groups rw shared:4 - cgroup2 cgroup2 rw\n"},
                      {"/all groups/jobs/other/cpu.max", "1000 100000\n"},
                      {"/all groups/jobs/my job/step/cpu.max", "max 100000\n"}};
    CHECK(quota_with(files) == 0);
    files["/all groups/cpu.max"] = "800000 100000\n";
    CHECK(quota_with(files) == 8);
    files["/all groups/jobs/cpu.max"] = "125000 50000\n";
    files["/all groups/jobs/my job/cpu.max"] = "400000 100000\n";
    CHECK(quota_with(files) == 2.5);
    files["/all groups/jobs/my job/step/cpu.max"] = "50000 100000\n";
    CHECK(quota_with(files) == 0.5);
}

TEST_CASE("the quota of version 1 is found where a container sees only its own groups") {
    SystemFiles files{{"/proc/self/cgroup", "4:cpuset:/\n3:cpu,cpuacct:/box/7/in\n0::/\n"},
                      {"/proc/self/mountinfo",
                       "31 22 0:27 / /set rw - cgroup cgroup rw,cpuset\n"
                       "32 22 0:28 /box/7 /cpu rw - cgroup cgroup rw,cpu,cpuacct\n"
                       "33 22 0:29 / /unified rw - cgroup2 cgroup2 rw\n"},
                      {"/cpu/cpu.cfs_quota_us", "300000\n"},
                      {"/cpu/cpu.cfs_period_us", "100000\n"},
                      {"/cpu/in/cpu.cfs_quota_us", "-1\n"},
                      {"/cpu/in/cpu.cfs_period_us", "100000\n"}};
    CHECK(quota_with(files) == 3);
    files["/cpu/in/cpu.cfs_quota_us"] = "150000\n";
    CHECK(quota_with(files) == 1.5);
    files["/proc/self/cgroup"] = "3:cpu,cpuacct:/box/77\n";
    CHECK(quota_with(files) == 0);
}

TEST_CASE("missing or senseless files set no quota") {
    CHECK(quota_with({}) == 0);
    const std::string text =
        GENERATE("", "100000", "100000 0", "0 100000", "99999999999999999999 1", "a b");
    CHECK(quota_with({{"/proc/self/cgroup", "::\n0::/\n"},
                      {"/proc/self/mountinfo", "\n- cgroup2\n1 1 0:1 / /g rw - cgroup2 none rw"},
                      {"/g/cpu.max", text}}) == 0);
}
