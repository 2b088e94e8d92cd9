# Installs the build into a scratch folder, then builds and runs programs against that copy alone:
# today's example, and those written against each release.
set(scratch ${BUILD}/tests/installed)
file(REMOVE_RECURSE ${scratch})
execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --prefix ${scratch}/prefix
                OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)

file(GLOB released RELATIVE ${SOURCE} ${SOURCE}/tests/fixtures/*/library)
foreach(project examples ${released})
  set(built ${scratch}/${project})
  execute_process(COMMAND ${CMAKE_COMMAND} -S ${SOURCE}/${project} -B ${built} -G Ninja
                          -DCMAKE_PREFIX_PATH=${scratch}/prefix -DCMAKE_CXX_COMPILER=${COMPILER}
                          "-DCMAKE_CXX_FLAGS=${FLAGS}"
                  COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND ${CMAKE_COMMAND} --build ${built} COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND ${built}/spacing OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)

  # The published spacing is about 1.2 m, and far less with 50 neighbours.
  if(NOT table MATCHES "^neighbours,nnd\n6.5,1\\.[0-4][0-9]*\n20,[0-9.]+\n50,0\\.[3-6][0-9]*\n$")
    message(FATAL_ERROR "The example in ${project} printed:\n${table}")
  endif()
  if(NOT project STREQUAL "examples")
    execute_process(COMMAND ${built}/declarations WORKING_DIRECTORY ${built}
                    COMMAND_ERROR_IS_FATAL ANY)
  endif()
endforeach()
