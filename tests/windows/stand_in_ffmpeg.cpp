// In the place of ffmpeg.exe: writes its arguments, a line each and then an empty one, and all its
// input to the film's file. The test hands both to a real ffmpeg.
#include <cstdio>
#include <cstdlib>
#include <cwchar>
#include <fcntl.h>
#include <io.h>
#include <windows.h>

int wmain(int count, wchar_t** words) {
    if (const char* trouble = std::getenv("STAND_IN_TROUBLE")) {
        std::puts(trouble);
        return 3;
    }
    const wchar_t* last = words[count - 1];
    std::FILE* film = _wfopen(std::wcsncmp(last, L"file:", 5) == 0 ? last + 5 : L"NUL", L"wb");
    if (film == nullptr) {
        return 1;
    }
    static char bytes[1 << 16];
    for (int i = 1; i < count; ++i) {
        WideCharToMultiByte(CP_UTF8, 0, words[i], -1, bytes, sizeof bytes, nullptr, nullptr);
        std::fprintf(film, "%s\n", bytes);
    }
    std::fputc('\n', film);
    _setmode(_fileno(stdin), _O_BINARY);
    while (const std::size_t size = std::fread(bytes, 1, sizeof bytes, stdin)) {
        std::fwrite(bytes, 1, size, film);
    }
    return std::fclose(film);
}
