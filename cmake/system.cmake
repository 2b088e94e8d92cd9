# src/platform has a folder for each kind of system, of which one is built.
get_target_property(platform_sources murmuration_platform SOURCES)
if(WIN32)
  list(FILTER platform_sources EXCLUDE REGEX "/posix/[^/]+$")
  target_link_libraries(murmuration_platform PRIVATE winmm)
  add_link_options(LINKER:--stack,8388608) # for each thread, as on Linux
else()
  list(FILTER platform_sources EXCLUDE REGEX "/windows/[^/]+$")
endif()
set_target_properties(murmuration_platform PROPERTIES SOURCES "${platform_sources}")
