# What the tests need for Windows: their two libraries, and two small programs.
# scripts/ports/windows fetches SOURCES and runs this.
cmake_minimum_required(VERSION 3.22)
project(MurmurationWindowsTests LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 17)

file(CONFIGURE OUTPUT catch.cpp CONTENT "#define CATCH_CONFIG_MAIN\n#include <catch2/catch.hpp>\n")
add_library(Catch2WithMain STATIC ${PROJECT_BINARY_DIR}/catch.cpp)
target_include_directories(Catch2WithMain PRIVATE ${SOURCES}/catch2/usr/include)
target_compile_definitions(Catch2WithMain PRIVATE CATCH_CONFIG_FAST_COMPILE)
install(DIRECTORY ${SOURCES}/catch2/usr/include/catch2 DESTINATION include)
install(TARGETS Catch2WithMain EXPORT Catch2Config INCLUDES DESTINATION include)
install(EXPORT Catch2Config NAMESPACE Catch2:: DESTINATION lib/cmake/Catch2)

file(GLOB_RECURSE sources ${SOURCES}/rapidcheck/src/*.cpp)
add_library(rapidcheck STATIC ${sources})
set_target_properties(rapidcheck PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(rapidcheck PRIVATE ${SOURCES}/rapidcheck/include)
install(DIRECTORY ${SOURCES}/rapidcheck/include ${SOURCES}/rapidcheck/extras/catch/include
        DESTINATION .)
install(TARGETS rapidcheck EXPORT rapidcheckConfig INCLUDES DESTINATION include)
install(EXPORT rapidcheckConfig DESTINATION lib/cmake/rapidcheck)

foreach(name stand_in_ffmpeg other_program)
  add_executable(${name} ${name}.cpp)
  target_link_options(${name} PRIVATE -municode)
endforeach()
