#include "cli/command_line.hpp"
#include "platform/cores.hpp"
#include "platform/process.hpp"
#include "platform/terminal.hpp"

#include <algorithm>

int main(int argc, char** argv) {
    using namespace murmuration;
    spread_over_places();
    prepare_process();
    const auto is_named = [&](const auto& command) { return command->name() == argv[1]; };
    if (argc < 2 || std::ranges::none_of(make_commands(), is_named)) {
        close_own_console(); // the window needs none
    }
    const int status = run_command_line(argc, argv);
    if (status != 0) {
        show_untold_failure();
    }
    return status;
}
