#include "cli/command_line.hpp"
#include "core/system_limits.hpp"
#include "platform/short_spin.hpp"

#include <csignal>

int main(int argc, char** argv) {
    murmuration::restart_with_short_spin(argv);
    std::signal(SIGXFSZ, SIG_IGN); // a file-size limit is then an ordinary write error
    murmuration::economise_on_threads();
    return murmuration::run_command_line(argc, argv);
}
