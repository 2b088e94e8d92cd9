#pragma once

#include <string>

namespace murmuration {

/// The manual's page of all parameters, in Markdown.
std::string parameter_reference();

} // namespace murmuration
