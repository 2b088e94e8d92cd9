#pragma once

#include <array>
#include <csignal>

namespace murmuration {

/// While one exists, Ctrl+C, SIGTERM, a hang-up and a closed pipe only raise a flag, so that a
/// command can end in good order. A hang-up that was ignored, as under nohup, stays so. A write
/// past the file-size limit fails like any other, instead of ending the program.
class Interruption {
public:
    Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;
    ~Interruption();

    bool requested() const;

private:
    std::array<struct sigaction, 5> previous_{};
};

} // namespace murmuration
