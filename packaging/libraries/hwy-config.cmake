include(${CMAKE_CURRENT_LIST_DIR}/hwy.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/hwy_contrib.cmake)
