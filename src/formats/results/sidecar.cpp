#include "formats/results/sidecar.hpp"

#include "platform/input_file.hpp"
#include "platform/output_file.hpp"
#include "platform/paths.hpp"

#include <algorithm>

namespace murmuration {
namespace {

bool is_an_input(const std::string& path, const std::vector<std::string>& inputs) {
    return std::ranges::any_of(inputs, [&](const auto& input) { return same_file(path, input); });
}

bool file_holds(const std::string& path, std::string_view text) {
    std::string content;
    InputFile(path).read(content, text.size() + 1);
    return content == text;
}

} // namespace

void check_results(const std::vector<std::string>& results, const std::vector<std::string>& inputs,
                   std::string_view text) {
    std::vector<std::string> outputs;
    for (const std::string& result : results) {
        outputs.push_back(result);
        const std::string sidecar = result + ".toml";
        if (is_file_path(result) && !(is_an_input(sidecar, inputs) && file_holds(sidecar, text))) {
            outputs.push_back(sidecar);
        }
    }
    check_outputs(outputs, inputs);
    for (const std::string& output : outputs) {
        check_writable(output);
    }
}

Sidecar::Sidecar(const std::string& result, const std::vector<std::string>& inputs,
                 std::string_view text) {
    if (is_file_path(result) && !is_an_input(result + ".toml", inputs)) {
        file_.emplace(result + ".toml").write(text);
    }
}

void Sidecar::commit() {
    if (file_) {
        file_->commit();
    }
}

} // namespace murmuration
