#pragma once

#include "platform/input_file.hpp"

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace murmuration {

/// Another program, started without a shell and fed through its standard input. One that is still
/// running at the end is killed.
class ChildProcess {
public:
    /// The first word is looked up on the PATH. Throws std::system_error if it cannot be started.
    explicit ChildProcess(std::vector<std::string> words);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    /// False if the program has stopped reading.
    bool write(std::span<const std::uint8_t> bytes) const;
    /// Ends its input and waits for it. True if it succeeded.
    bool wait();
    /// After wait(): how it ended, and the last that it printed.
    std::string last_words() const;

private:
    FileHandle messages_; // a file, so that it can never fill and block
    int input_ = -1;
    int process_ = 0;
    int status_ = 0;
};

} // namespace murmuration
