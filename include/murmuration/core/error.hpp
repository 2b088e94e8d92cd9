#pragma once

#include <stdexcept>

namespace murmuration {

/// Bad usage or input (exit status 2). The message names the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A failure while working (exit status 1), such as a full disk or a diverging integration.
class RunError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace murmuration
