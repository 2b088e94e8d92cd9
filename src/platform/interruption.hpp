#pragma once

#include <memory>

namespace murmuration {

/// While one exists, Ctrl+C, SIGTERM, a hang-up and a closed pipe only raise a flag, so that a
/// command can end in good order. A hang-up that was ignored, as under nohup, stays so.
class Interruption {
public:
    Interruption();
    ~Interruption();

    bool requested() const;

private:
    struct Handlers;
    std::unique_ptr<Handlers> previous_;
};

} // namespace murmuration
