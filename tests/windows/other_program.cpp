// Does to the program what others do on Windows, and Wine by itself does not.
//   hold FILE      keeps a file open as a spreadsheet does, until its own input ends
//   close COMMAND  runs a command, and when its own input ends tells it that its console is closing
#include <cstdio>
#include <cwchar>
#include <windows.h>

int wmain(int /*count*/, wchar_t** words) {
    if (std::wcscmp(words[1], L"hold") == 0) {
        const bool held = CreateFileW(words[2], GENERIC_READ, FILE_SHARE_READ, nullptr,
                                      OPEN_EXISTING, 0, nullptr) != INVALID_HANDLE_VALUE;
        std::puts(held ? "held" : "not held");
        std::fflush(stdout);
        std::getchar();
        return 0;
    }
    STARTUPINFOW start{sizeof start};
    PROCESS_INFORMATION child{};
    if (!CreateProcessW(nullptr, words[2], nullptr, nullptr, TRUE, 0, nullptr, nullptr, &start,
                        &child)) {
        return 100;
    }
    std::getchar();
    // As Windows does: it runs the handlers on a new thread, and ends the program when they return.
    const auto handlers = reinterpret_cast<LPTHREAD_START_ROUTINE>(
        GetProcAddress(GetModuleHandleW(L"kernelbase"), "CtrlRoutine"));
    HANDLE thread = CreateRemoteThread(child.hProcess, nullptr, 0, handlers,
                                       reinterpret_cast<void*>(CTRL_CLOSE_EVENT), 0, nullptr);
    WaitForSingleObject(thread, 60'000);
    DWORD status = 0;
    GetExitCodeThread(thread, &status); // the program's own, if that ended first
    if (status == 0 || status == STILL_ACTIVE) {
        TerminateProcess(child.hProcess, 101);
    }
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    return static_cast<int>(status);
}
