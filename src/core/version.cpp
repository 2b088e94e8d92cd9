#include "murmuration/core/version.hpp"

namespace murmuration {

std::string_view version() {
    return MURMURATION_VERSION;
}

} // namespace murmuration
