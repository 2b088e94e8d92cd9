#pragma once

#include <string>
#include <string_view>

namespace murmuration {

/// For HTML and XML text and quoted attributes. Control characters and bad UTF-8 become U+FFFD.
std::string escape_markup(std::string_view text);

/// For one line of Markdown, or a cell of its tables.
std::string escape_markdown(std::string_view text);

} // namespace murmuration
