#include "platform/child_process.hpp"

#include "platform/child_messages.hpp"
#include "platform/native_path.hpp"
#include "platform/process.hpp"
#include "platform/system_files.hpp"
#include "platform/windows/win32.hpp"

#include <fmt/format.h>
#include <io.h>

namespace murmuration {
namespace {

/// Windows has no usual place for programs, so the error says where one belongs.
struct MissingProgram final : std::error_category {
    const char* name() const noexcept override { return "missing program"; }
    std::string message(int /*code*/) const override {
        return "its .exe is neither beside murmuration.exe nor on the PATH";
    }
};

/// Windows's own search would also run a program that lies among the user's data.
std::wstring find_program(const std::string& name) {
    const std::filesystem::path self = filled_by(
        [](wchar_t* text, DWORD size) { return GetModuleFileNameW(nullptr, text, size); });
    const std::wstring folders =
        self.parent_path().native() + L';' + to_wide(environment_variable("PATH").value_or(""));
    std::wstring path = filled_by([&](wchar_t* text, DWORD size) {
        return SearchPathW(folders.c_str(), to_wide(name).c_str(), L".exe", size, text, nullptr);
    });
    if (path.empty()) {
        static const MissingProgram missing;
        throw std::system_error(1, missing);
    }
    return path;
}

/// A program splits its own command line. Backslashes are special only before a quotation mark.
std::string as_one_argument(const std::string& word) {
    std::string text = "\"";
    std::size_t backslashes = 0;
    for (const char letter : word) {
        text.append(letter == '"' ? backslashes + 1 : 0, '\\').push_back(letter);
        backslashes = letter == '\\' ? backslashes + 1 : 0;
    }
    return text.append(backslashes, '\\') + '"';
}

} // namespace

ChildProcess::ChildProcess(std::vector<std::string> words) : messages_(temporary_file()) {
    const std::wstring program = find_program(words.front());
    std::wstring line;
    for (const std::string& word : words) {
        line += (line.empty() ? L"" : L" ") + to_wide(as_one_argument(word));
    }
    STARTUPINFOW start{.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES};
    HANDLE input = nullptr;
    constexpr DWORD pipe_size = 1 << 20;
    if (!messages_ || !CreatePipe(&start.hStdInput, &input, nullptr, pipe_size)) {
        throw std::system_error(system_files::last_error());
    }
    start.hStdOutput = start.hStdError =
        reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(messages_.get())));
    SetHandleInformation(start.hStdInput, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    SetHandleInformation(start.hStdOutput, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);

    // Off this console, Ctrl+C does not reach it before this program has decided what to do.
    PROCESS_INFORMATION child{};
    const bool started = CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, TRUE,
                                        CREATE_NO_WINDOW, nullptr, nullptr, &start, &child);
    const std::error_code error = system_files::last_error();
    CloseHandle(start.hStdInput);
    if (!started) {
        CloseHandle(input);
        throw std::system_error(error);
    }
    CloseHandle(child.hThread);
    input_ = descriptor_of(input);
    process_ = descriptor_of(child.hProcess);
}

ChildProcess::~ChildProcess() {
    if (input_ >= 0) {
        TerminateProcess(handle_of(process_), 1);
        wait();
    }
}

bool ChildProcess::write(std::span<const std::uint8_t> bytes) const {
    return system_files::write(input_, {reinterpret_cast<const char*>(bytes.data()), bytes.size()});
}

bool ChildProcess::wait() {
    if (input_ >= 0) {
        system_files::close(input_);
        input_ = -1;
        DWORD status = 1;
        WaitForSingleObject(handle_of(process_), INFINITE);
        GetExitCodeProcess(handle_of(process_), &status);
        CloseHandle(handle_of(process_));
        status_ = static_cast<int>(status);
    }
    return status_ == 0;
}

std::string ChildProcess::last_words() const {
    return with_last_messages(fmt::format("status {}", status_), messages_.get());
}

} // namespace murmuration
