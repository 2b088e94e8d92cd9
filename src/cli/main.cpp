#include "cli/command_line.hpp"
#include "platform/process.hpp"
#include "platform/short_spin.hpp"

int main(int argc, char** argv) {
    murmuration::restart_with_short_spin(argv);
    murmuration::prepare_process();
    return murmuration::run_command_line(argc, argv);
}
