# Installs the build into a scratch folder, then builds and runs the example against that copy alone.
set(scratch ${BUILD}/tests/installed)
file(REMOVE_RECURSE ${scratch})
execute_process(COMMAND ${CMAKE_COMMAND} --install ${BUILD} --prefix ${scratch}/prefix
                OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} -S ${EXAMPLE} -B ${scratch}/build -G Ninja
                        -DCMAKE_PREFIX_PATH=${scratch}/prefix -DCMAKE_CXX_COMPILER=${COMPILER}
                        "-DCMAKE_CXX_FLAGS=${FLAGS}"
                COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} --build ${scratch}/build COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${scratch}/build/spacing OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)

# The published spacing is about 1.2 m, and far less with 50 neighbours.
if(NOT table MATCHES "^neighbours,nnd\n6.5,1\\.[0-4][0-9]*\n20,[0-9.]+\n50,0\\.[3-6][0-9]*\n$")
  message(FATAL_ERROR "The example printed:\n${table}")
endif()
