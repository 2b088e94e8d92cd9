# Script: writes OUTPUT, a C++ file whose FUNCTION lists FILES (relative to BASE) with their bytes.
list(SORT FILES)
list(LENGTH FILES count)
set(entries "")
foreach(path IN LISTS FILES)
  file(READ "${BASE}/${path}" hex HEX)
  file(SIZE "${BASE}/${path}" size)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND entries "        {\"${path}\", {\"${escaped}\", ${size}}},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"core/embedded.hpp\"
#include <array>
std::span<const murmuration::EmbeddedFile> murmuration::${FUNCTION}() {
    static constexpr std::array<EmbeddedFile, ${count}> files{{
${entries}    }};
    return files;
}
")
