#pragma once

#include <span>
#include <string>
#include <string_view>

namespace murmuration {

/// "; did you mean 'x'?" with the known name nearest to a mistyped one, or "" if none is near.
std::string suggestion(std::string_view typed, std::span<const std::string> known);

/// Users' text for a message: in single quotes, cut short, with control characters escaped.
std::string quote(std::string_view text);

} // namespace murmuration
