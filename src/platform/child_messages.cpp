#include "platform/child_messages.hpp"

#include "platform/system_files.hpp"

#include <algorithm>

namespace murmuration {

std::string with_last_messages(const std::string& ending, std::FILE* messages) {
    constexpr std::uint64_t longest = 600;
    seek_to(messages, std::max(system_files::size_of(messages).value_or(0), longest) - longest);
    std::string words(longest, ' ');
    words.resize(std::fread(words.data(), 1, words.size(), messages));
    std::ranges::replace_if(
        words, [](unsigned char letter) { return letter < ' '; }, ' ');
    words.erase(words.find_last_not_of(' ') + 1);
    return words.empty() ? ending : ending + ": " + words;
}

} // namespace murmuration
