#include "cli/further_values.hpp"

#include "platform/files.hpp"
#include "platform/paths.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace murmuration {
namespace {

bool is_repeatable(const CliOption& option) {
    return std::holds_alternative<std::vector<std::string>*>(option.target);
}

} // namespace

bool takes_commas(const CliOption& option) {
    return !is_repeatable(option) && option.value_name.find(',') != std::string::npos;
}

FurtherValues::FurtherValues(const std::vector<std::string>& typed,
                             const std::vector<CliOption>& options) {
    auto word = typed.begin();
    while (word != typed.end() && *word != "--") {
        const std::string& named = arguments_.emplace_back(*word++);
        const std::size_t equals = named.find('=');
        const auto option = std::ranges::find(options, named.substr(0, equals), &CliOption::name);
        if (!named.starts_with('-') || option == options.end() || word == typed.end() ||
            std::holds_alternative<bool*>(option->target)) {
            continue;
        }
        const std::string first = equals != std::string::npos ? named.substr(equals + 1)
                                                              : arguments_.emplace_back(*word++);
        const bool is_list = is_repeatable(*option) || takes_commas(*option);
        for (; is_list && word != typed.end() && !word->starts_with('-'); ++word) {
            take(*option, first, *word);
        }
    }
    arguments_.insert(arguments_.end(), word, typed.end());
}

void FurtherValues::take(const CliOption& option, const std::string& first,
                         const std::string& word) {
    if (option.value_name.find('=') != std::string::npos) {
        if (word.find('=') != std::string::npos && kind_of_path(word) == PathKind::missing) {
            arguments_.push_back(option.name);
        }
    } else if (extension_of(word) != ".toml") {
        const std::string between = takes_commas(option) ? "," : " " + option.name + " ";
        doubts_.push_back({word, fmt::format("\nTo give {0} several values, type: {0} {1}{2}{3}",
                                             option.name, first, between, word)});
    }
    arguments_.push_back(word);
}

std::string FurtherValues::advice(std::string_view error) const {
    const auto meant = std::ranges::find_if(doubts_, [&](const Doubt& doubt) {
        return error.find(doubt.word) != std::string_view::npos;
    });
    return meant != doubts_.end() ? meant->advice : "";
}

} // namespace murmuration
