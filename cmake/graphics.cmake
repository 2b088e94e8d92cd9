find_package(glfw3 3.3 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_package(OpenGL REQUIRED COMPONENTS EGL)
pkg_check_modules(imgui REQUIRED IMPORTED_TARGET imgui)
pkg_check_modules(stb REQUIRED IMPORTED_TARGET stb)
find_path(MURMURATION_FONT_DIR Inter-Regular.otf REQUIRED
          PATHS /usr/share/fonts/opentype/inter /usr/share/fonts/inter)

find_program(MURMURATION_GLAD glad REQUIRED)
set(glad_dir ${PROJECT_BINARY_DIR}/generated/glad)
add_custom_command(
  OUTPUT ${glad_dir}/src/gl.c ${glad_dir}/include/glad/gl.h
  COMMAND ${MURMURATION_GLAD} --quiet --reproducible --api gl:core=3.3 --extensions=
          --out-path ${glad_dir} c
  COMMENT "Generating the OpenGL loader" VERBATIM)
add_library(murmuration_glad STATIC ${glad_dir}/src/gl.c)
target_include_directories(murmuration_glad SYSTEM PUBLIC ${glad_dir}/include)
target_link_libraries(murmuration_glad PUBLIC ${CMAKE_DL_LIBS})
