#pragma once

#include "cli/command_line.hpp"

namespace murmuration {

/// Whether the option's one value is a list, such as A,B,C.
bool takes_commas(const CliOption& option);

/// The words after an option's value that may be meant as more values, as in `--set a=1 b=2`. The
/// parser would take them for CONFIG or FILE, which may stand there too.
class FurtherValues {
public:
    FurtherValues(const std::vector<std::string>& typed, const std::vector<CliOption>& options);

    /// With the option repeated before each word that can only be a value.
    const std::vector<std::string>& arguments() const { return arguments_; }
    /// A line that says what to type, if the error is about one of the other words.
    std::string advice(std::string_view error) const;

private:
    struct Doubt {
        std::string word;
        std::string advice;
    };

    void take(const CliOption& option, const std::string& first, const std::string& word);

    std::vector<std::string> arguments_;
    std::vector<Doubt> doubts_;
};

} // namespace murmuration
