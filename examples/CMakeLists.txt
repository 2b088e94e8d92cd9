cmake_minimum_required(VERSION 3.22)
project(MurmurationExample LANGUAGES CXX)

find_package(Murmuration 0.1 REQUIRED)
add_executable(spacing spacing.cpp)
target_link_libraries(spacing PRIVATE Murmuration::Murmuration)
