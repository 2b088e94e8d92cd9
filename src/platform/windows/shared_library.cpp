#include "platform/shared_library.hpp"

#include "murmuration/core/error.hpp"
#include "platform/system_files.hpp"
#include "platform/windows/win32.hpp"

namespace murmuration {

SharedLibrary::SharedLibrary(const std::string& name)
    : handle_(LoadLibraryExW(to_wide(name).c_str(), nullptr, LOAD_LIBRARY_SEARCH_DEFAULT_DIRS)) {
    if (handle_ == nullptr) {
        const std::string reason = system_files::last_error().message();
        throw RunError(name + ": " + reason);
    }
}

SharedLibrary::Function SharedLibrary::find(const char* name) const {
    return reinterpret_cast<Function>(GetProcAddress(static_cast<HMODULE>(handle_), name));
}

} // namespace murmuration
