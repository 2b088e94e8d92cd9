#pragma once

#include <string>

namespace murmuration {

/// A library of the system that the program can do without. It is never unloaded, since graphics
/// drivers leave threads and exit handlers behind.
class SharedLibrary {
public:
    using Function = void (*)();

    /// Throws RunError, with the system's reason, if it cannot be loaded.
    explicit SharedLibrary(const std::string& name);

    /// Null if it has none of that name.
    Function find(const char* name) const;

private:
    void* handle_;
};

} // namespace murmuration
