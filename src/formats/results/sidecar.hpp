#pragma once

#include "platform/output_file.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace murmuration {

/// Checks, before any work, that the results and the files beside them can be written and would
/// overwrite no input. An input may be such a file if `text` is just what it holds: that is a run
/// being repeated.
void check_results(const std::vector<std::string>& results, const std::vector<std::string>& inputs,
                   std::string_view text);

/// RESULT.toml, unless the result is no file or that is one of the inputs. So that a full disk
/// cannot leave a new result beside older settings: make one, put the result in its place, then
/// commit.
class Sidecar {
public:
    Sidecar(const std::string& result, const std::vector<std::string>& inputs,
            std::string_view text);
    void commit();

private:
    std::optional<OutputFile> file_;
};

} // namespace murmuration
