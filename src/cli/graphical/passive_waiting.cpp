#include "cli/graphical/passive_waiting.hpp"

#include <array>
#include <cstdlib>
#include <fstream>
#include <string>
#include <unistd.h>
#include <vector>

namespace murmuration {

void restart_with_passive_waiting() {
    if (std::getenv("OMP_WAIT_POLICY") != nullptr) {
        return;
    }
    std::vector<std::string> words;
    {
        std::ifstream command_line("/proc/self/cmdline");
        for (std::string word; std::getline(command_line, word, '\0');) {
            words.push_back(word);
        }
    }
    // By its real path, so that the process keeps its name.
    std::array<char, 4096> program{};
    if (words.empty() || readlink("/proc/self/exe", program.data(), program.size() - 1) <= 0 ||
        setenv("OMP_WAIT_POLICY", "passive", 0) != 0) {
        return;
    }
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (std::string& word : words) {
        arguments.push_back(word.data());
    }
    arguments.push_back(nullptr);
    execv(program.data(), arguments.data());
}

} // namespace murmuration
