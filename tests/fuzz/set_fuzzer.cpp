#include "murmuration/core/error.hpp"
#include "murmuration/io/settings_file.hpp"

#include <cstdlib>

// The input is tried as a --set and as a settings file. What is accepted must read back the same.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace murmuration;
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    for (const bool as_file : {false, true}) {
        Settings settings;
        try {
            if (as_file) {
                settings = parse_settings(text, "input");
            } else {
                apply_assignment(settings, text);
                settings.check();
            }
        } catch (const InputError&) {
            continue;
        }
        // Most accepted inputs are only comments, and the way back is slow.
        if (settings != Settings() &&
            parse_settings(settings_to_toml(settings), "output") != settings) {
            std::abort();
        }
    }
    return 0;
}
