#pragma once

#include <string_view>

namespace murmuration {

/// major.minor.patch
std::string_view version();

} // namespace murmuration
