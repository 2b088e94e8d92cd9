#include "platform/shared_library.hpp"

#include "murmuration/core/error.hpp"

#include <dlfcn.h>

namespace murmuration {

SharedLibrary::SharedLibrary(const std::string& name)
    : handle_(dlopen(name.c_str(), RTLD_LAZY | RTLD_LOCAL)) {
    if (handle_ == nullptr) {
        throw RunError(dlerror());
    }
}

SharedLibrary::Function SharedLibrary::find(const char* name) const {
    return reinterpret_cast<Function>(dlsym(handle_, name));
}

} // namespace murmuration
