#pragma once

#include <array>
#include <csignal>

namespace murmuration {

/// While one exists, SIGINT and SIGTERM only raise a flag, so that a command can end in good order.
/// A write past the file-size limit then fails like any other, instead of ending the program.
class Interruption {
public:
    Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;
    ~Interruption();

    bool requested() const;

private:
    std::array<struct sigaction, 3> previous_{};
};

} // namespace murmuration
