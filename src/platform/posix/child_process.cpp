#include "platform/child_process.hpp"

#include "platform/child_messages.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <system_error>
#include <unistd.h>

namespace murmuration {

ChildProcess::ChildProcess(std::vector<std::string> words) : messages_(temporary_file()) {
    // Unlike a pipe, a socket can be written without SIGPIPE when the reader has gone.
    std::array<int, 2> ends{};
    if (!messages_ || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        throw std::system_error(errno, std::generic_category());
    }
    std::vector<char*> arguments(words.size() + 1, nullptr);
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });

    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, ends[1], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&streams, fileno(messages_.get()), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&streams, fileno(messages_.get()), STDERR_FILENO);
    // In a group of its own, Ctrl+C does not reach it before this program has decided what to do.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    const int error =
        posix_spawnp(&process_, arguments[0], &streams, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&streams);
    close(ends[1]);
    if (error != 0) {
        close(ends[0]);
        throw std::system_error(error, std::generic_category());
    }
    input_ = ends[0];
}

ChildProcess::~ChildProcess() {
    if (input_ >= 0) {
        kill(process_, SIGKILL);
        wait();
    }
}

bool ChildProcess::write(std::span<const std::uint8_t> bytes) const {
    while (!bytes.empty()) {
        const ssize_t sent = send(input_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
        if (sent >= 0) {
            bytes = bytes.subspan(static_cast<std::size_t>(sent));
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

bool ChildProcess::wait() {
    if (input_ >= 0) {
        close(input_);
        input_ = -1;
        while (waitpid(process_, &status_, 0) < 0 && errno == EINTR) {
        }
    }
    return WIFEXITED(status_) && WEXITSTATUS(status_) == 0;
}

std::string ChildProcess::last_words() const {
    const std::string ending = WIFEXITED(status_) ? fmt::format("status {}", WEXITSTATUS(status_))
                                                  : fmt::format("signal {}", WTERMSIG(status_));
    return with_last_messages(ending, messages_.get());
}

} // namespace murmuration
