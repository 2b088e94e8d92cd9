#pragma once

#include <array>
#include <csignal>

namespace murmuration {

/// While one exists, SIGINT and SIGTERM only raise a flag, so that a command can end in good order.
class Interruption {
public:
    Interruption();
    Interruption(const Interruption&) = delete;
    Interruption& operator=(const Interruption&) = delete;
    ~Interruption();

    bool requested() const;

private:
    std::array<struct sigaction, 2> previous_{};
};

} // namespace murmuration
