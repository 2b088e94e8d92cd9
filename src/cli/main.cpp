#include "cli/command_line.hpp"
#include "platform/cores.hpp"
#include "platform/process.hpp"

int main(int argc, char** argv) {
    murmuration::spread_over_places();
    murmuration::prepare_process();
    return murmuration::run_command_line(argc, argv);
}
