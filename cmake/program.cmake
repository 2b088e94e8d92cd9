# The program. src/cli/graphical is built with the viewer, src/cli/headless without it.
if(MURMURATION_VIEWER)
  set(cli_variant graphical)
  set(viewer_layer murmuration_viewer)
else()
  set(cli_variant headless)
endif()
file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.cpp src/cli/${cli_variant}/*.cpp)

set(command_declarations "")
set(command_list "")
foreach(source IN LISTS cli_sources)
  if(source MATCHES "/([a-z]+_command)\\.cpp$")
    string(APPEND command_declarations "std::unique_ptr<CliCommand> make_${CMAKE_MATCH_1}();\n")
    string(APPEND command_list "    commands.push_back(make_${CMAKE_MATCH_1}());\n")
  endif()
endforeach()
file(CONFIGURE OUTPUT generated/commands.cpp CONTENT [[
#include "cli/command_line.hpp"
namespace murmuration {
@command_declarations@
std::vector<std::unique_ptr<CliCommand>> make_commands() {
    std::vector<std::unique_ptr<CliCommand>> commands;
@command_list@
    return commands;
}
}
]] @ONLY)

add_executable(murmuration ${cli_sources} ${PROJECT_BINARY_DIR}/generated/commands.cpp)
murmuration_compile_options(murmuration)
murmuration_expose_headers(murmuration cli)
target_link_libraries(murmuration PRIVATE murmuration_study ${viewer_layer} CLI11::CLI11 Threads::Threads)

if(WIN32)
  add_subdirectory(packaging/windows)
  target_link_libraries(murmuration PRIVATE murmuration_resources)
endif()
