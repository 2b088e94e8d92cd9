# What Windows reads from the program's file: its icon, version and manifest.
enable_language(RC)
find_program(MURMURATION_RSVG rsvg-convert REQUIRED)
find_program(MURMURATION_ICOTOOL icotool REQUIRED)

set(drawing ${PROJECT_SOURCE_DIR}/packaging/murmuration.svg)
foreach(size 16 24 32 48 64 256)
  list(APPEND draw COMMAND ${MURMURATION_RSVG} --width ${size} --output ${size}.png ${drawing})
  list(APPEND pictures --raw ${size}.png)
endforeach()
add_custom_command(OUTPUT murmuration.ico ${draw}
                   COMMAND ${MURMURATION_ICOTOOL} --create --output murmuration.ico ${pictures}
                   DEPENDS ${drawing} VERBATIM)

configure_file(murmuration.rc.in murmuration.rc @ONLY)
set(script ${CMAKE_CURRENT_BINARY_DIR}/murmuration.rc)
set_source_files_properties(${script} PROPERTIES OBJECT_DEPENDS
  "${CMAKE_CURRENT_BINARY_DIR}/murmuration.ico;${CMAKE_CURRENT_SOURCE_DIR}/murmuration.manifest")
add_library(murmuration_resources OBJECT ${script})
target_include_directories(murmuration_resources PRIVATE . ${CMAKE_CURRENT_BINARY_DIR})
