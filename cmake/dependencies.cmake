include(cmake/linked_dependencies.cmake)

find_package(Eigen3 REQUIRED NO_MODULE)
find_package(CLI11 REQUIRED)
find_path(MURMURATION_NANOFLANN_DIR nanoflann.hpp REQUIRED)
include_directories(SYSTEM ${MURMURATION_NANOFLANN_DIR})
